import { posix } from "node:path";
import { Marked, Renderer, type Token } from "marked";
import type { Doc } from "./catalog.js";
import { highlight } from "./highlight.js";
import { outline } from "./outline.js";

export const isExternal = (href: string): boolean => /^([a-z][a-z\d+.-]*:|\/\/)/i.test(href);

/** Where a link in a page leads, from the site's root. A file that the site does not serve gives nothing. */
export function sitePath(slug: string, href: string): string | undefined {
  const [, file = "", hash = ""] = /^([^#]*)(.*)$/.exec(href)!;
  const target = posix.join("docs", posix.dirname(slug), file);
  if (target === "README.md") return "";
  if (target.startsWith("docs/images/")) return target;
  if (target.startsWith("docs/") && target.endsWith(".md")) return `${target.slice(0, -3)}/${hash}`;
}

/** A page as HTML. `root` is the way from the page to the site's root. */
export async function renderMarkdown({ slug, markdown }: Doc, root: string): Promise<string> {
  const sections = outline(markdown);
  const blocks = new Map<Token, string>();
  const address = (href: string): string | undefined => {
    if (isExternal(href) || href.startsWith("#")) return href;
    const path = sitePath(slug, href);
    return path === undefined ? path : root + path;
  };
  const marked = new Marked({
    async: true,
    async walkTokens(token) {
      if (token.type === "code") blocks.set(token, await highlight(token.text, token.lang?.split(" ")[0] ?? ""));
    },
    renderer: {
      code: (token) =>
        `<div class="code">${blocks.get(token)}<button type="button" class="copy" data-copy aria-live="polite">Copy</button></div>`,
      heading({ depth, tokens }) {
        const { id } = sections.shift()!;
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
