"use client";
import { forwardRef, useSyncExternalStore, type ReactNode } from "react";
import { createStore } from "zustand";
import { frameWithProps } from "./frame-with-props.js";
import type { PresentationComponent } from "./types.js";

interface ShownFrame {
  element: ReactNode;
  /** Differs for each showing of a frame. */
  key: string;
}

/** A component that stays the same from render to render, and shows whichever frame its owner last gave it. */
export interface Outlet {
  Presentation: PresentationComponent;
  /** Call it while the owner renders, so that the component shows the frame in that same render. */
  show(frame: ShownFrame): void;
  /** Call it once that render is committed. It reaches a component that the render did not, such as under `memo`. */
  commit(): void;
}

export function createOutlet(): Outlet {
  const commits = createStore(() => ({}));
  let shown: ShownFrame = { element: null, key: "" };
  const getShown = (): ShownFrame => shown;

  return {
    Presentation: forwardRef(function Presentation(props, ref) {
      const { element, key } = useSyncExternalStore(commits.subscribe, getShown, getShown);
      return frameWithProps(element, key, ref ? { ...props, ref } : props);
    }),
    show(frame) {
      shown = frame;
    },
    commit: () => commits.setState({}),
  };
}
