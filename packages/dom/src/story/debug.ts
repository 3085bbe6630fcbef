// The overlay of the `debug` option. Only development builds reach this file.
import type { PhaseName, Source } from "@scrollreel/core";
import { phaseSpan } from "@scrollreel/core/internal";
import { opacityAt } from "../drivers/animated.js";
import { scheduleWrite, unschedule } from "../platform/frame-loop.js";
import type { View } from "../scroll/view.js";

const colours: Record<PhaseName, string> = { in: "#4ade80", hold: "#60a5fa", out: "#fb7185", through: "#facc15" };

function driverOf(element: Element): string {
  const animated = [...element.querySelectorAll("*")].filter((child) => opacityAt.has(child));
  const native = animated.filter((child) =>
    child.getAnimations().some(({ timeline }) => timeline && "source" in timeline),
  );
  if (!animated.length) return "no animations";
  return [
    native.length && `native ×${native.length}`,
    animated.length - native.length && `script ×${animated.length - native.length}`,
  ]
    .filter(Boolean)
    .join(", ");
}

export function showDebug(element: HTMLElement, scene: Source<View>): () => void {
  const page = element.ownerDocument;
  const add = (parent: Element, css: string): HTMLElement => {
    const child = parent.appendChild(page.createElement("div"));
    child.style.cssText = css;
    return child;
  };
  const panel =
    page.querySelector("[data-scrollreel-debug]") ??
    add(
      page.body,
      "position:fixed;top:8px;right:8px;z-index:2147483647;display:grid;gap:6px;pointer-events:none;" +
        "font:11px/1.5 ui-monospace,monospace;color:#fff;direction:ltr",
    );
  panel.setAttribute("data-scrollreel-debug", "");
  panel.setAttribute("aria-hidden", "true");
  const card = add(
    panel,
    "display:none;width:260px;padding:6px 8px;border-radius:6px;background:#111e;white-space:pre",
  );
  const title = add(card, "font-weight:700;overflow:hidden");
  const rows = (Object.keys(colours) as PhaseName[]).map((name) => ({
    name,
    text: add(card, ""),
    bar: add(add(card, "height:4px;background:#fff3"), `height:4px;background:${colours[name]}`),
  }));

  function draw(): void {
    const view = scene.get();
    card.style.display = view.near ? "block" : "none";
    if (!view.layout || !view.near) return;
    const { marks, top } = view.layout;
    card.style.order = `${Math.round(top)}`;
    title.textContent = `${element.id ? `#${element.id}` : "scene"} · ${driverOf(element)}`;
    for (const { name, text, bar } of rows) {
      const [from, to] = phaseSpan(marks, name).map(Math.round);
      text.textContent = `${name.padEnd(8)}${view[name].toFixed(2)}  ${from} to ${to} px`;
      // Each bar sits where its range lies within the whole, and fills with its progress.
      const share = (position: number): number => (100 * position) / (marks.outEnd - marks.inStart || 1);
      bar.style.marginLeft = `${share(from! - marks.inStart)}%`;
      bar.style.width = `${share(to! - from!)}%`;
      bar.style.background = `linear-gradient(90deg,${colours[name]} ${view[name] * 100}%,${colours[name]}55 0)`;
    }
  }

  // A frame late, so that the scene's animations have been made.
  const unsubscribe = scene.subscribe(() => scheduleWrite(draw));
  draw();
  return () => {
    unsubscribe();
    unschedule(draw);
    card.remove();
    if (!panel.firstChild) panel.remove();
  };
}
