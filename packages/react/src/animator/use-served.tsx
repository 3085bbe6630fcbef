"use client";
// A server sends an entrance at rest, so that it can be read wherever it will not play. Where it will, a rule hides it
// until the script takes over, so that it does not flash. The rule gives up after a while, in case no script comes.
import { useSyncExternalStore, type ReactElement } from "react";
import { SERVED_ATTRIBUTE, type Drive } from "@scrollreel/dom/internal";
import { defaultStyles } from "../default-styles.js";

const css =
  "@keyframes scrollreel-waiting{from,to{opacity:0}}" +
  "@media screen and (scripting:enabled) and (prefers-reduced-motion:no-preference){" +
  `[${SERVED_ATTRIBUTE}]{animation:scrollreel-waiting 5s}}`;

export interface Served {
  attributes: Record<string, string>;
  styles: ReactElement;
}

const subscribe = (): (() => void) => () => {};
const never = (): boolean => false;

/** What a played element is to render on a server and while it hydrates. Otherwise nothing. */
export function useServed({ played = false }: Drive): Served | undefined {
  const served = useSyncExternalStore(subscribe, never, () => played);
  return served ? { attributes: { [SERVED_ATTRIBUTE]: "" }, styles: defaultStyles("waiting", css) } : undefined;
}
