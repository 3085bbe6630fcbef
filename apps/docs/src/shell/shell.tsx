import type { ReactElement, ReactNode } from "react";
import { renderToString } from "react-dom/server";
import { Tools } from "./tools.js";

const sections = {
  Docs: "docs/",
  Recipes: "docs/recipes/",
  Presets: "presets/",
  Examples: "examples/",
  Playground: "playground/",
  Scrubber: "scrubber/",
};
const footer = {
  // A phone's masthead has no room for these two.
  Playground: sections.Playground,
  Scrubber: sections.Scrubber,
  "Getting started": "docs/getting-started/",
  Performance: "docs/performance/",
  "Browsers and limits": "docs/browsers-and-limits/",
  Contributing: "docs/contributing/",
};

/** What surrounds every page. Only its tools run in the browser. */
export function Shell({ path, root, children }: { path: string; root: string; children: ReactNode }): ReactElement {
  const section = Object.values(sections).findLast((to) => path.startsWith(to));
  return (
    <>
      <a className="skip" href="#main">
        Skip to content
      </a>
      <header className="masthead">
        <a className="brand" href={root} aria-label="Scrollreel home">
          <span>Scrollreel</span>
        </a>
        <nav aria-label="Site">
          {Object.entries(sections).map(([name, to]) => (
            <a key={to} href={root + to} aria-current={path === to ? "page" : to === section || undefined}>
              {name}
            </a>
          ))}
        </nav>
        <div id="tools" data-root={root} dangerouslySetInnerHTML={{ __html: renderToString(<Tools root={root} />) }} />
      </header>
      <main id="main">{children}</main>
      <footer className="colophon">
        <p>Scrollreel is MIT licensed. This site is made with it, and a script draws its pictures.</p>
        <nav aria-label="Project">
          {Object.entries(footer).map(([name, to]) => (
            <a key={to} href={root + to}>
              {name}
            </a>
          ))}
        </nav>
      </footer>
    </>
  );
}
