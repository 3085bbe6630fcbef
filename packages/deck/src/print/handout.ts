"use client";
import { useContext } from "react";
import { DeckContext } from "../context.js";

/** Whether each slide is being printed on one page, which then has to hold what all of its steps show. */
export function useIsHandout(): boolean {
  const deck = useContext(DeckContext);
  return deck?.layout === "print" && !deck.printSteps;
}
