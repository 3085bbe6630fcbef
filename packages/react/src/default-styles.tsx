"use client";
import { useInsertionEffect, useRef, useState, type ReactElement } from "react";
import { adoptStyles, hostLayerOf, layered, supportsWebAnimations } from "@scrollreel/dom/internal";
import { useBrowserLayoutEffect } from "./lifecycle/layout-effect.js";
import { styleContent } from "./style-elements.js";

interface DefaultStylesProps {
  /** Static rules of the library, never text from a user. */
  css: string;
  unlayered?: string;
}

/**
 * A component's default styles, as rules that any class of the user's overrides, which inline styles could not be.
 * They come as an element, which a server can send. In a browser, one sheet for all instances then takes its place.
 */
export function DefaultStyles({ css, unlayered = "" }: DefaultStylesProps): ReactElement | null {
  const ref = useRef<HTMLStyleElement>(null);
  const [isAdopted, setAdopted] = useState(false);
  // Before React adds its elements, so that the browser does not style them twice.
  useInsertionEffect(() => {
    hostLayerOf(document);
  }, []);
  useBrowserLayoutEffect(() => {
    const element = ref.current;
    // jsdom, which has no Web Animations, lays nothing out. There the element would only be in a test's way.
    if (element) setAdopted(!supportsWebAnimations(element) || adoptStyles(element, css, unlayered));
  }, [css, unlayered]);
  // `hidden` keeps it out of sibling rules that pass over hidden elements, such as Tailwind 3's `space-y`.
  return isAdopted ? null : <style ref={ref} hidden {...styleContent(layered(css) + unlayered)} />;
}
