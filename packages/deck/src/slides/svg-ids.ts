import { combine, type Cleanup } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import { onAdded } from "../page/mutations.js";

// Drawing tools give every file the same ids, such as "arrow". A reference finds the first in the document, which
// may be another slide's, and which draws nothing while that slide is hidden.

const SHEET = "[data-deck=sheet]";
const SUFFIX = /--deck-copy-\d+$/;
const URL_REFERENCE = /(url\(\s*["']?#)([^"')\s]+)/g;

const writtenId = (id: string): string => id.replace(SUFFIX, "");

function rewriteReferences(element: Element, rename: (id: string) => string): void {
  for (const attribute of element.attributes) {
    const { localName, value } = attribute;
    if (!value.includes("#")) continue;
    const isLink = localName === "href" && value.startsWith("#");
    const rewritten = isLink
      ? `#${rename(value.slice(1))}`
      : value.replace(URL_REFERENCE, (_, start: string, id: string) => start + rename(id));
    if (rewritten === value) continue;
    // A content security policy may forbid setting the attribute, but not this.
    if (localName === "style") (element as SVGElement).style.cssText = rewritten;
    else attribute.value = rewritten;
  }
}

/** Gives the suffix to those of a sheet's ids that are taken, and the others their own names back. */
function renameIds(sheet: Element, definitions: Element[], taken: ReadonlySet<string>, suffix: string): void {
  const names = new Map<string, string>();
  for (const { id } of definitions) {
    const written = writtenId(id);
    if (taken.has(written)) names.set(written, written + suffix);
    else if (id !== written) names.set(written, written);
  }
  if (names.size === 0) return;
  const rename = (id: string): string => names.get(writtenId(id)) ?? id;
  for (const element of definitions) if (element.id !== rename(element.id)) element.id = rename(element.id);
  for (const element of sheet.querySelectorAll("svg *,[style*='url(']")) rewriteReferences(element, rename);
}

function separateIds(root: HTMLElement, current: Element | null | undefined): void {
  const bySheet = new Map<Element, Element[]>();
  // The slide on show comes first and so keeps its ids, for the style sheets and scripts that use them.
  if (current) bySheet.set(current, []);
  for (const element of root.querySelectorAll(`${SHEET} svg [id]`)) {
    const sheet = element.closest(SHEET);
    if (!sheet || sheet.closest("[data-deck=root]") !== root) continue;
    const definitions = bySheet.get(sheet) ?? [];
    definitions.push(element);
    bySheet.set(sheet, definitions);
  }
  const taken = new Set<string>();
  for (const [index, [sheet, definitions]] of Array.from(bySheet).entries()) {
    renameIds(sheet, definitions, taken, `--deck-copy-${index}`);
    for (const { id } of definitions) taken.add(writtenId(id));
  }
}

/** Makes each slide's SVG use that slide's own markers, gradients and clips. */
export function keepSvgIdsApart({ player }: DeckModel, root: HTMLElement): Cleanup {
  const update = (): void => separateIds(root, player.store.getState().current?.sheet);
  update();
  return combine(
    onAdded(root, "svg [id]", update),
    player.store.subscribe((state, before) => {
      if (state.current !== before.current) update();
    }),
  );
}
