"use client";
import { createContext, type Context } from "react";
import type { Placement, SceneGroup } from "@scrollreel/dom/internal";

/** What a container hands to the pages within it. */
export interface StoryScope {
  pages: SceneGroup;
  skipDistantPages: boolean;
  options: Placement;
}

export const StoryContext: Context<StoryScope | null> = /* #__PURE__ */ createContext<StoryScope | null>(null);
