import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ReactElement, ReactNode } from "react";
import { renderToStaticMarkup, renderToString } from "react-dom/server";
import { docsFiles, docsFolder, readDocs } from "../content/catalog.js";
import { outline } from "../content/outline.js";
import { apps, type AppName } from "./apps.js";
import { docPage, DocsIndex } from "./docs/doc-page.js";
import { examplePage, ExamplesIndex } from "./gallery/example-page.js";
import { examples } from "./gallery/examples.js";
import type { SearchEntry } from "./shell/search-index.js";
import { Shell } from "./shell/shell.js";

interface Page {
  /** From the site's root, ending in a slash. The home page's is empty. */
  path: string;
  title: string;
  description: string;
  body(root: string): ReactNode | Promise<ReactNode>;
}

const rootOf = (path: string): string => "../".repeat(path.split("/").length - 1) || "./";

async function app(name: AppName, root: string): Promise<ReactElement> {
  const App = await apps[name]();
  return <div data-app={name} dangerouslySetInnerHTML={{ __html: renderToString(<App root={root} />) }} />;
}

function toHtml(template: string, { path, title, description }: Omit<Page, "body">, body: ReactNode): string {
  const root = rootOf(path);
  const head = (
    <>
      <title>{path ? `${title} · Scrollreel` : title}</title>
      <meta name="description" content={description} />
    </>
  );
  const shell = (
    <Shell path={path} root={root}>
      {body}
    </Shell>
  );
  return template
    .replaceAll('"./assets/', `"${root}assets/`)
    .replace("<!--head-->", () => renderToStaticMarkup(head))
    .replace("<!--body-->", () => renderToStaticMarkup(shell));
}

/** Every file of the site but its scripts, styles and artwork, with a function that makes it. */
export function siteFiles(template: string): Map<string, () => Promise<string | Uint8Array>> {
  const docs = readDocs();
  const pages: Page[] = [
    {
      path: "",
      title: "Scrollreel: scroll-driven and timed presentation for React",
      description: "Scroll stories, sprites, image sequences and slides on one timeline.",
      body: (root) => app("home", root),
    },
    {
      path: "scrubber/",
      title: "Sprite scrubber",
      description: "Drop in a sprite sheet or frames, scrub them, and copy the JSX.",
      body: (root) => app("scrubber", root),
    },
    {
      path: "playground/",
      title: "Animation playground",
      description: "Combine presets, edit their ranges, and copy the code.",
      body: (root) => app("playground", root),
    },
    {
      path: "presets/",
      title: "Presets",
      description: "Every preset in motion, side by side.",
      body: (root) => app("presets", root),
    },
    {
      path: "examples/",
      title: "Examples",
      description: "Four complete pages, each with its source.",
      body: (root) => <ExamplesIndex root={root} />,
    },
    ...examples.map((example): Page => ({
      path: `examples/${example.name}/`,
      title: example.title,
      description: example.summary,
      body: async (root) => examplePage(example, await app(example.name, root), root),
    })),
    {
      path: "docs/",
      title: "Documentation",
      description: "Guides, the reference and migration notes.",
      body: (root) => <DocsIndex docs={docs} root={root} />,
    },
    ...docs.map((doc): Page => ({
      path: `docs/${doc.slug}/`,
      title: doc.title,
      description: outline(doc.markdown)[0]?.text.slice(0, 200) || doc.title,
      body: (root) => docPage(doc, docs, root),
    })),
  ];

  const searchEntries = (): SearchEntry[] =>
    docs.flatMap(({ slug, title, markdown }) =>
      outline(markdown).map(({ id, depth, heading, text }) => ({
        id: `docs/${slug}/${depth > 1 ? `#${id}` : ""}`,
        page: title,
        heading,
        text,
      })),
    );

  const files = new Map<string, () => Promise<string | Uint8Array>>();
  for (const page of pages) {
    files.set(`${page.path}index.html`, async () => toHtml(template, page, await page.body(rootOf(page.path))));
  }
  for (const name of docsFiles().filter((file) => /^images\/.*\.\w+$/.test(file))) {
    files.set(`docs/${name}`, async () => readFileSync(join(docsFolder, name)));
  }
  return files.set("search.json", async () => JSON.stringify(searchEntries()));
}

export function notFound(template: string, path: string): string {
  return toHtml(
    template,
    { path, title: "Not found", description: "There is no page at this address." },
    <div className="page intro">
      <h1>No such page</h1>
      <p>
        Try the search, or the <a href={`${rootOf(path)}docs/`}>list of pages</a>.
      </p>
    </div>,
  );
}
