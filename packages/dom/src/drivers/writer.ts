import type { Blend, CssValue } from "@scrollreel/core/internal";
import { supportsWebAnimations } from "../platform/supports.js";
import type { Styled } from "./css.js";
import { createInlineStyle, type Drawn } from "./inline.js";
import { createOverlay } from "./overlay.js";

/** Puts values on one element: inline where the author has nothing there, and otherwise over the author's value. */
export interface Writer {
  /** Without a value, the author's is back. */
  write(property: string, value: CssValue | undefined): void;
  /** Writes a value only if that can be done inline, where every animation covers it. */
  writeBeneath(property: string, value: CssValue | undefined): void;
  /** Has the browser mix the value. */
  blend(property: string, blends: readonly Blend[]): void;
  /** Call it whenever the author may have changed the inline style. `taken` is what they are known to have set. */
  reconcile(taken: readonly string[]): void;
  /** Gives back every property but those that pass the test. */
  release(keep?: (property: string) => boolean): void;
}

export const constantBlend = (value: CssValue): Blend => ({ gap: { from: value, to: value }, share: 0 });

/** Line drawing needs the path's length normalised, which only this attribute does. */
const PATH_LENGTH = "pathLength";

export function createWriter(element: Styled, drawn: Drawn): Writer {
  const inline = createInlineStyle(element, drawn);
  const overlay = createOverlay(element);
  let pathLength: CssValue | undefined;

  function writePathLength(value: CssValue | undefined): void {
    if (value === pathLength) return;
    pathLength = value;
    if (value === undefined) element.removeAttribute(PATH_LENGTH);
    else element.setAttribute(PATH_LENGTH, String(value));
  }

  function writeBeneath(property: string, value: CssValue | undefined): void {
    overlay.show(property, []);
    if (value === undefined) inline.remove(property);
    else if (!inline.isAuthors(property)) inline.set(property, value);
  }

  function write(property: string, value: CssValue | undefined): void {
    if (property === PATH_LENGTH) return writePathLength(value);
    const covers = value !== undefined && inline.isAuthors(property) && supportsWebAnimations(element);
    if (covers) overlay.show(property, [constantBlend(value)]);
    else writeBeneath(property, value);
  }

  return {
    write,
    writeBeneath,
    blend(property, blends) {
      inline.remove(property);
      overlay.show(property, blends);
    },
    reconcile: inline.reconcile,
    release(keep) {
      for (const property of [...inline.properties(), ...overlay.properties(), PATH_LENGTH]) {
        if (!keep?.(property)) write(property, undefined);
      }
    },
  };
}
