// The markup of a story and its pages, which is the same with script and without.
import type { CSSProperties } from "react";
import type { ScrollOptions } from "@scrollreel/dom";
import { isOffset, offsetToCss } from "@scrollreel/dom/internal";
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

interface Markup {
  "data-scrollreel": string;
  "data-hold"?: number;
  style?: CSSProperties;
}

/** The inset as a variable, so that pages have their size before any script has measured it. */
export function insetStyle({ axis, inset }: Pick<ScrollOptions, "axis" | "inset">): CSSProperties | undefined {
  if (!isOffset(inset)) return undefined;
  return { "--scrollreel-inset": offsetToCss(inset, axis === "x" ? "vw" : "svh") } as CSSProperties;
}

export function storyAttributes(options: Pick<ScrollOptions, "axis" | "inset"> & { clip?: boolean }): Markup {
  const { axis = "y", clip = true } = options;
  const style = insetStyle(options);
  const tokens = ["story", `story-${axis}`, clip && "clipped", style && "inset"];
  return { "data-scrollreel": tokens.filter(Boolean).join(" "), style };
}

/** A content security policy may refuse the `style` attribute, and not every browser reads a number from another. */
export function holdAttributes(screens: number, axis: ScrollOptions["axis"] = "y"): Markup {
  const style = { "--scrollreel-hold": screens } as CSSProperties;
  return { "data-scrollreel": `hold hold-${axis}`, "data-hold": screens, style };
}
