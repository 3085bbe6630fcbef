"use client";
import { createContext, useContext, type Context } from "react";
import { fail } from "@scrollreel/core/internal";
import type { StepList } from "../steps/step-list.js";

export interface SlideState {
  /** The slide's place in the deck, from 0. */
  index: number;
  /** How many slides the deck has. It is 0 on a server. */
  count: number;
  /** How many of its steps are revealed here: all of them in the overview, say. */
  step: number;
  /** Whether the audience has this slide before them. False in neighbours, previews, print and the presenter view. */
  live: boolean;
}

export interface SheetContextValue {
  state: SlideState;
  /** As `state.step`, but `Infinity` for all, which holds before the steps have been counted too. */
  revealed: number;
  addStep: StepList["addStep"];
}

export const SheetContext: Context<SheetContextValue | null> = /* #__PURE__ */ createContext<SheetContextValue | null>(
  null,
);

export function useSheet(user: string): SheetContextValue {
  return useContext(SheetContext) ?? fail(`${user} is outside a slide. Render it inside <Slide>.`);
}

/** The state of the enclosing slide, which may not be the one on show. */
export function useSlide(): SlideState {
  return useSheet("useSlide()").state;
}
