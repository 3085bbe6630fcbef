// A page's markup, which is the same with script and without.
import type { CSSProperties } from "react";
import type { ScrollOptions } from "@scrollreel/dom";
import { reportMisuse } from "../scene/misuse.js";

export interface PageLayoutProps {
  /** Screens of scroll for which the page stays pinned. Adding or removing the prop remounts the page: use 0. */
  hold?: number;
  /** Lets the page be as long as its content. Default: one screen, clipped. */
  grow?: boolean;
  /** Outlines the page in red. Default: false. */
  debugBorder?: boolean;
  /** Ignored: a page's place is its place in the layout. */
  page?: number;
}

/** A wrong hold is reported, and counts as none. */
export function checkHold(hold: number | undefined): number | undefined {
  if (hold === undefined || (Number.isFinite(hold) && hold >= 0)) return hold;
  return reportMisuse(`hold is ${hold}. Use a number of screens, 0 or more.`);
}

interface PageLook extends Pick<PageLayoutProps, "grow" | "debugBorder">, Pick<ScrollOptions, "axis"> {
  style: CSSProperties | undefined;
}

export function pageAttributes({ axis = "y", grow, debugBorder, style }: PageLook): {
  "data-scrollreel": string;
  style?: CSSProperties;
} {
  return {
    "data-scrollreel": `page ${grow ? "grow-" : ""}${axis}`,
    style: debugBorder ? { border: "1px solid red", ...style } : style,
  };
}
