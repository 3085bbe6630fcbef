"use client";
import { createContext, type Context } from "react";
import type { Phases } from "#core/phases.js";
import type { Source } from "#core/source.js";

/** The enclosing page, scene or slide. `get()` returns the same object until the phases change, and works on a server. */
export const SceneContext: Context<Source<Phases> | null> = /* #__PURE__ */ createContext<Source<Phases> | null>(null);
