"use client";
import { createContext, type Context } from "react";
import type { Phases, Source } from "@scrollreel/core";

/** `get()` returns the same object until the phases change. */
export interface SceneSource extends Source<Phases> {
  /** What a server rendered, if that can differ. */
  rest?: Phases;
  /** It is a picture, for paper say, so its content cannot wait to be scrolled to. */
  still?: true;
}

/** The enclosing page, scene or slide. */
export const SceneContext: Context<SceneSource | null> = /* #__PURE__ */ createContext<SceneSource | null>(null);
