// Containment captures fixed descendants and keeps counters to itself. Whether a page has any is asked of the style
// sheets, not of computed styles: that is cheaper, and also finds what a media query or a class above may yet switch on.

/** Their styles may be in a shadow root, out of sight. */
const isCustom = (element: Element): boolean => element.localName.includes("-") || element.shadowRoot !== null;

export const INLINE_ESCAPES = '[style*="fixed"],[style*="counter-"]';
const ESCAPE = /\\(?:[\da-f]{1,6} ?|.)/gi;

function escapesPage(style: CSSStyleDeclaration): boolean {
  const position = style.getPropertyValue("position");
  const counts = style.getPropertyValue("counter-increment") !== "" || style.getPropertyValue("counter-set") !== "";
  return position === "fixed" || position.includes("var(") || counts;
}

/** Selectors for all that a selector list could ever match: each one's last part, with no condition on its state. */
export function subjectsOf(selectorText: string, parents: readonly string[] = []): string[] {
  // Escapes are set aside, since a class such as `.md\:fixed` has characters that would otherwise mean something.
  const escapes: string[] = selectorText.match(ESCAPE) ?? [];
  let text = selectorText
    .replace(ESCAPE, (escape) => `\0${escapes.indexOf(escape)}\0`)
    .replace(/\[[^\]]*\]/g, ":state");
  while (/\([^()]*\)/.test(text)) text = text.replace(/\([^()]*\)/g, "");
  return text.split(",").flatMap((selector) => {
    const last =
      selector
        .trim()
        .split(/[\s>+~]+/)
        .at(-1) ?? "";
    if (last.includes("&") && parents.length > 0) return parents;
    const subject = last.replace(/::?[\w-]+|&/g, "").split("\0");
    return subject.map((part, index) => (index % 2 === 1 ? escapes[Number(part)] : part)).join("") || "*";
  });
}

function subjectsInRules(rules: CSSRuleList, parents: readonly string[]): string[] {
  return [...rules].flatMap((rule) => {
    const { selectorText, style, cssRules, styleSheet } = rule as Partial<CSSStyleRule & CSSImportRule>;
    if (styleSheet) return subjectsInSheet(styleSheet);
    const escapes = style !== undefined && escapesPage(style);
    const nests = cssRules !== undefined && cssRules.length > 0;
    if (!escapes && !nests) return [];
    const own = selectorText ? subjectsOf(selectorText, parents) : parents;
    return [...(escapes ? own : []), ...(nests ? subjectsInRules(cssRules, own) : [])];
  });
}

function subjectsInSheet(sheet: CSSStyleSheet): string[] {
  try {
    return subjectsInRules(sheet.cssRules, []);
  } catch {
    // A sheet from another origin cannot be read, so it may say anything.
    return ["*"];
  }
}

function countRules(sheet: CSSStyleSheet): number {
  try {
    return sheet.cssRules.length;
  } catch {
    return 0;
  }
}

const known = /* #__PURE__ */ new WeakMap<CSSStyleSheet, { rules: number; subjects: string[] }>();

/** A sheet is read again only when it has grown, as those of CSS-in-JS libraries do. */
function knownSubjects(sheet: CSSStyleSheet): string[] {
  const rules = countRules(sheet);
  const before = known.get(sheet);
  const subjects = before?.rules === rules ? before.subjects : subjectsInSheet(sheet);
  known.set(sheet, { rules, subjects });
  return subjects;
}

/** Whether nothing in a page shows, or counts, outside it. */
export function isContainable(page: Element): boolean {
  const root = page.getRootNode() as Partial<Document>;
  const sheets = [...(root.styleSheets ?? []), ...(root.adoptedStyleSheets ?? [])];
  const selector = [INLINE_ESCAPES, ...sheets.flatMap(knownSubjects)].join(",");
  // `:is()` passes over a selector that the browser does not understand.
  const escapes = page.matches(`:is(${selector})`) || page.querySelector(`:is(${selector}),slot`) !== null;
  return !escapes && ![...page.querySelectorAll("*")].some(isCustom);
}
