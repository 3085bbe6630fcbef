// Our share of an element's inline style. What its author has put there is never overwritten or removed.
import type { CssValue } from "@scrollreel/core/internal";
import { skipTransition } from "./after-writes.js";
import { clampedText, cssName, cssText, longhandsOf, normalText, type Styled } from "./css.js";

/** The first frame, which React has drawn on the element, and draws again whenever its `style` prop lets go. */
export type Drawn = Readonly<Record<string, CssValue | undefined>>;

export interface InlineStyle {
  /** Whether the author has set the property, a part of it, or a shorthand that includes it. */
  isAuthors(property: string): boolean;
  /** The value is never parsed as more than that one property. */
  set(property: string, value: CssValue): void;
  remove(property: string): void;
  /** Finds out what is still ours after the author may have written. `taken` is theirs for certain. */
  reconcile(taken: readonly string[]): void;
  properties(): Iterable<string>;
}

export function createInlineStyle(element: Styled, drawn: Drawn): InlineStyle {
  const { style } = element;
  const ours = new Map<string, CssValue>();
  let reconciled = false;

  const currentText = (property: string): string => style.getPropertyValue(cssName(property));

  function holds(property: string, value: CssValue | undefined): boolean {
    const current = currentText(property);
    if (value === undefined || current === "") return false;
    return current === cssText(property, value) || current === normalText(property, clampedText(property, value));
  }

  function adoptDrawn(taken: readonly string[]): void {
    // A server may have drawn another value than we would. With no style of the author's, it can only be ours.
    const trusted = !reconciled && taken.length === 0;
    for (const [property, value] of Object.entries(drawn)) {
      if (value === undefined || ours.has(property) || taken.includes(property)) continue;
      if (holds(property, value)) ours.set(property, value);
      else if (trusted && currentText(property)) ours.set(property, currentText(property));
    }
  }

  return {
    isAuthors(property) {
      if (ours.has(property) || style.length === 0) return false;
      const present = Array.from(style);
      return longhandsOf(property).some((longhand) => present.includes(longhand));
    },
    set(property, value) {
      if (ours.get(property) === value) return;
      ours.set(property, value);
      style.setProperty(cssName(property), clampedText(property, value));
      skipTransition(element, property);
    },
    remove(property) {
      if (!ours.delete(property)) return;
      style.removeProperty(cssName(property));
      skipTransition(element, property);
    },
    reconcile(taken) {
      for (const [property, value] of ours) {
        if (taken.includes(property) || !holds(property, value)) ours.delete(property);
      }
      adoptDrawn(taken);
      reconciled = true;
    },
    properties: () => ours.keys(),
  };
}
