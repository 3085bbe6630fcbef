"use client";
import { createContext, useContext, type Context } from "react";

/** True around content that is mounted before its turn, such as the next slide or a hidden step. */
export const WaitingContext: Context<boolean> = /* #__PURE__ */ createContext(false);

/** Whatever the clock plays stands still while this is true, and plays from its start when it turns false. */
export function useWaiting(): boolean {
  return useContext(WaitingContext);
}
