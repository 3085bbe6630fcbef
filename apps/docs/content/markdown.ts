import { posix } from "node:path";
import { Marked, Renderer, type Token } from "marked";
import type { Doc } from "./catalog.js";
import { highlight } from "./highlight.js";
import { outline } from "./outline.js";
import { isCode, liveSamples, readFence } from "./samples.js";

const COPY_BUTTON = '<button type="button" class="copy" data-copy aria-live="polite">Copy</button>';

export const isExternal = (href: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

/** Where a link in a page leads, from the site's root. A file that the site does not serve gives nothing. */
export function sitePath(slug: string, href: string): string | undefined {
  const [, file = "", hash = ""] = /^([^#]*)(.*)$/.exec(href) ?? [];
  const target = posix.join("docs", posix.dirname(slug), file);
  if (target === "README.md") return "";
  if (target === "apps/docs/src/presets") return "presets/";
  if (target.startsWith("docs/images/")) return target;
  if (target.startsWith("docs/") && target.endsWith(".md")) return `${target.slice(0, -3)}/${hash}`;
}

const escapeAttribute = (text: string): string => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;");

/** A page as HTML. `root` is the way from the page to the site's root. */
export async function renderMarkdown({ slug, markdown }: Doc, root: string): Promise<string> {
  const sections = outline(markdown);
  const samples = liveSamples({ slug, markdown });
  const blocks = new Map<Token, string>();
  const address = (href: string): string | undefined => {
    if (isExternal(href) || href.startsWith("#")) return href;
    const path = sitePath(slug, href);
    return path === undefined ? path : root + path;
  };
  const marked = new Marked({
    async: true,
    async walkTokens(token) {
      if (isCode(token)) blocks.set(token, await highlight(token.text, readFence(token).language));
    },
    renderer: {
      code(token) {
        const listing = `<div class="code">${blocks.get(token)}${COPY_BUTTON}</div>`;
        const { language, setting } = readFence(token);
        if (!setting) return listing;
        if (language === "css") return `<details class="styles"><summary>CSS</summary>${listing}</details>`;
        if (language === "html") return listing;
        const sample = samples.shift();
        if (sample?.code !== token.text) throw new Error(`docs/${slug}.md has a live sample inside a list or quote.`);
        const demo = `<div class="demo" data-sample="${sample.id}" data-heading="${escapeAttribute(sample.heading)}"></div>`;
        return `<div class="live">${demo}${listing}</div>`;
      },
      heading({ depth, tokens }) {
        const id = sections.shift()?.id;
        if (id === undefined) throw new Error(`docs/${slug}.md has a heading inside a list or quote.`);
        const text = this.parser.parseInline(tokens);
        const linked = depth === 1 || text.includes("<a ") ? text : `<a href="#${id}">${text}</a>`;
        return `<h${depth} id="${id}">${linked}</h${depth}>`;
      },
      link(token) {
        const href = address(token.href);
        if (href === undefined) return this.parser.parseInline(token.tokens);
        return Renderer.prototype.link.call(this, { ...token, href });
      },
      image(token) {
        return Renderer.prototype.image.call(this, { ...token, href: address(token.href) ?? token.href });
      },
      table(token) {
        // Markdown cannot leave a header cell out, and an empty one tells a screen reader nothing.
        const table = Renderer.prototype.table.call(this, token).replaceAll(/<th( [^>]*)?><\/th>/g, "<td></td>");
        return `<div class="table" tabindex="0">${table}</div>`;
      },
    },
  });
  return marked.parse(markdown, { async: true });
}
