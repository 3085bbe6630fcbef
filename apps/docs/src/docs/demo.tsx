import { useEffect, useState, useSyncExternalStore, type ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { IconButton } from "../controls/fields.js";
import { Icon } from "../controls/icon.js";
import { ScrubBar } from "../controls/scrub-bar.js";
import { scrollPosition, type ScrollPosition } from "./scroll-position.js";

interface DemoProps {
  host: HTMLElement;
  url: string;
  title: string;
}

/** Whether an element is on screen or about to be. */
function useNear(element: HTMLElement): boolean {
  const [near, setNear] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) => setNear(entries.at(-1)?.isIntersecting === true), {
      rootMargin: "25% 0px",
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return near;
}

function Scrubber({ position, title }: { position: ScrollPosition; title: string }): ReactElement {
  const scrolls = useSyncExternalStore(position.subscribe, () => position.range() > 0);
  if (!scrolls) return <span className="label">Live</span>;
  return (
    <>
      <span className="label">Scroll or drag</span>
      <ScrubBar progress={position} onSeek={position.seek} aria-label={`Scroll position of ${title}`} />
    </>
  );
}

/** A sample in a window of its own, which runs only while it is near the screen. */
function Demo({ host, url, title }: DemoProps): ReactElement {
  const near = useNear(host);
  const [run, setRun] = useState(0);
  const [narrow, setNarrow] = useState(false);
  const [position] = useState(scrollPosition);
  return (
    <div role="group" aria-label={title}>
      <div className="demo-screen" data-narrow={narrow}>
        {near && (
          <iframe
            key={run}
            src={url}
            title={title}
            allow="fullscreen"
            onLoad={({ currentTarget }) => position.follow(currentTarget)}
          />
        )}
      </div>
      <div className="transport">
        <IconButton icon="restart" label="Start again" onClick={() => setRun(run + 1)} />
        <Scrubber position={position} title={title} />
        <IconButton
          className="demo-narrow"
          icon="phone"
          label="Phone width"
          pressed={narrow}
          onClick={() => setNarrow(!narrow)}
        />
        <a className="round" href={url} aria-label="Open in the whole window" title="Open in the whole window">
          <Icon name="open" />
        </a>
      </div>
      <p className="hint reduced">Your system asks for reduced motion, so travel and zoom are left out.</p>
    </div>
  );
}

/** Fills the places that the page's Markdown left for its demos. */
export function mountDemos(hosts: Iterable<HTMLElement>, root: string): void {
  for (const host of hosts) {
    const { sample = "", heading } = host.dataset;
    const title = `demo ${sample.split("/").at(-1)}: ${heading}`;
    createRoot(host).render(<Demo host={host} url={`${root}demo.html?sample=${sample}`} title={title} />);
  }
}
