"use client";
import { createContext, type Context } from "react";
import type { Placement } from "#dom/scroll/layout.js";
import type { Lineup } from "#dom/scroll/lineup.js";

/** What a container hands to the pages or steps within it. */
export type Group = readonly [lineup: Lineup, options: Placement];

export const StoryContext: Context<Group | null> = /* #__PURE__ */ createContext<Group | null>(null);
