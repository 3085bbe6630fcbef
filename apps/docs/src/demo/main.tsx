// The page within each demo. It runs the sample that its address names, as in demo.html?sample=animations/1.
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { samples } from "virtual:samples";
import { followTheme } from "../shell/theme.js";
import { SampleView } from "./sample-view.js";

const NO_VIDEO = "This demo needs the site's video, which ffmpeg makes. Install ffmpeg, and start the site again.";

/** Waits until the reader has most of this demo on screen. The sample itself knows only of the iframe's viewport. */
function untilSeen(): Promise<void> {
  return new Promise((resolve) => {
    if (!frameElement) return resolve();
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.intersectionRatio >= 0.6)) return;
        observer.disconnect();
        resolve();
      },
      { threshold: 0.6 },
    );
    observer.observe(frameElement);
  });
}

function explain(text: string): void {
  document.body.className = "demo-center demo-note";
  document.body.textContent = text;
}

async function run(id: string): Promise<void> {
  const sample = Object.hasOwn(samples, id) ? samples[id] : undefined;
  if (!sample) return explain(`The docs have no sample "${id}".`);
  if (sample.needsVideo && !SITE_HAS_VIDEO) return explain(NO_VIDEO);
  document.title = `${sample.heading} · Scrollreel`;
  const style = document.createElement("style");
  style.textContent = sample.css;
  document.head.append(style);
  document.body.innerHTML = sample.html;
  document.body.classList.toggle("unstyled", !sample.css);

  const exports = await sample.load();
  // A sample that exports nothing has done its work on the markup.
  if (Object.keys(exports).length === 0) return;
  if (sample.playsOnSight) await untilSeen();
  const host = document.createElement("main");
  document.body.append(host);
  createRoot(host).render(
    <StrictMode>
      <SampleView exports={exports} setting={sample.setting} />
    </StrictMode>,
  );
}

followTheme();
run(new URLSearchParams(location.search).get("sample") ?? "");
