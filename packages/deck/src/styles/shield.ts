/** A rule with no rule inside it: its selector, any pseudo-element, and its declarations. */
const RULE = /([^{}]+?)(::\w+)?\{([^{}]*)\}/g;

/**
 * Unlayered twins of layered rules, which hand each property back to the layers. They outrank a page's bare `*` and `h1`
 * rules, which would otherwise beat any layer. Classes still win, in a layer or out of one.
 */
export function shield(css: string): string {
  return css.replace(RULE, (_, selector: string, pseudo: string = "", declarations: string) => {
    if (selector.includes("@")) return "";
    const properties = declarations.match(/(?<=(?:^|;)\s*)[a-z][a-z-]*(?=:)/g) ?? [];
    // `:not(html html)` matches everything, and weighs as much as two tag names.
    return `:where(${selector}):not(html html)${pseudo}{${properties.map((name) => `${name}:revert-layer;`).join("")}}`;
  });
}
