"use client";
import { createContext, type Context } from "react";
import type { Lineup, Placement } from "@scrollreel/dom/internal";

/** What a container hands to the pages or steps within it. */
export type Group = readonly [lineup: Lineup, options: Placement];

export const StoryContext: Context<Group | null> = /* #__PURE__ */ createContext<Group | null>(null);
