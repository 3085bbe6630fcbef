"use client";
import { createContext, type Context } from "react";
import type { SceneSource } from "@scrollreel/dom/internal";

/** The enclosing page, scene or slide. */
export const SceneContext: Context<SceneSource | null> = /* #__PURE__ */ createContext<SceneSource | null>(null);
