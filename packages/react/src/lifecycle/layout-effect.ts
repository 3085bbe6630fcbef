"use client";
import { useEffect, useLayoutEffect } from "react";

/** React 18 warns about layout effects on a server, where neither kind runs. */
export const useBrowserLayoutEffect: typeof useLayoutEffect =
  typeof document === "undefined" ? useEffect : useLayoutEffect;
