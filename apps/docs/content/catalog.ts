import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";

export interface Doc {
  /** Its path within docs/, without `.md`. */
  slug: string;
  group: string;
  title: string;
  markdown: string;
}

// This module also runs from a bundle, so the root is not a fixed number of steps away.
const findRoot = (folder: string): string =>
  existsSync(join(folder, "pnpm-workspace.yaml")) ? folder : findRoot(dirname(folder));
export const projectRoot: string = findRoot(dirname(fileURLToPath(import.meta.url)));
export const docsFolder: string = join(projectRoot, "docs");

/** The navigation. A page that is not listed goes at the end of its folder's group, or of the guides. */
const order: Record<string, string[]> = {
  Guides: [
    "getting-started",
    "recipes",
    "scroll-stories",
    "animations",
    "text",
    "scrollytelling",
    "timed-presentations",
    "video",
    "image-sequences",
    "sprites",
    "atlases",
    "pack",
    "decks",
    "code",
    "mdx",
    "server-rendering",
    "css-stories",
    "without-react",
    "accessibility",
  ],
  Reference: [
    ...[
      "scroll",
      "animations",
      "text",
      "presentation",
      "video",
      "image-sequences",
      "sprites",
      "atlases",
      "deck",
      "code",
      "mdx",
      "css",
      "core",
      "dom",
    ].map((name) => `reference/${name}`),
    "reference/",
    "reel-format",
  ],
  Migrate: ["migrate/"],
  About: ["performance", "browsers-and-limits", "architecture", "contributing"],
};

/** Sorts slugs for the navigation, and gives each its group. */
export function arrange(slugs: readonly string[]): Pick<Doc, "slug" | "group">[] {
  const matching = (entry: string): string[] =>
    slugs.filter((slug) => (entry.endsWith("/") ? slug.startsWith(entry) : slug === entry)).sort();
  const listed = new Set(Object.values(order).flat().flatMap(matching));
  const others = slugs.filter((slug) => !listed.has(slug)).sort();
  return Object.entries(order).flatMap(([group, entries]) =>
    [...new Set(entries.flatMap(matching)), ...(group === "Guides" ? others : [])].map((slug) => ({ slug, group })),
  );
}

/** Every file under docs/, with forward slashes. */
export const docsFiles = (): string[] =>
  readdirSync(docsFolder, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll(sep, "/"));

export function readDocs(): Doc[] {
  const slugs = docsFiles().flatMap((name) => (name.endsWith(".md") ? name.slice(0, -3) : []));
  return arrange(slugs).map(({ slug, group }) => {
    const markdown = readFileSync(join(docsFolder, `${slug}.md`), "utf8");
    return { slug, group, markdown, title: /^# (.+)/m.exec(markdown)?.[1]?.replaceAll("`", "") ?? slug };
  });
}
