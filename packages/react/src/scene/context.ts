"use client";
import { createContext, type Context } from "react";
import type { Phases } from "#core/phases.js";
import type { Source } from "#core/source.js";

/** `get()` returns the same object until the phases change. `rest` is what a server rendered, if that can differ. */
export type SceneSource = Source<Phases> & { rest?: Phases };

/** The enclosing page, scene or slide. */
export const SceneContext: Context<SceneSource | null> = /* #__PURE__ */ createContext<SceneSource | null>(null);
