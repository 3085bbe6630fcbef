"use client";
import { useCallback, useEffect, useState } from "react";
import { loadAssets, type Assets, type LoadedAssets } from "@scrollreel/dom";
import { useLatest } from "../lifecycle/latest.js";

type Outcome<Values> =
  | { status: "loading"; values?: undefined; error?: undefined }
  | { status: "ready"; values: Values; error?: undefined }
  | { status: "error"; values?: undefined; error: Error };

export type AssetsState<Declared extends Assets> = Outcome<LoadedAssets<Declared>> & {
  /** The share of the assets that have loaded, from 0 to 1. */
  progress: number;
  /** Loads again whatever failed. */
  retry(): void;
};

const waiting = { status: "loading", progress: 0 } as const;

/** Loads assets, and keeps them while the component is mounted. */
export function useAssets<const Declared extends Assets>(assets: Declared): AssetsState<Declared> {
  const latest = useLatest(assets);
  const [attempt, setAttempt] = useState(0);
  const key = attempt + JSON.stringify(assets);
  const [result, setResult] = useState<{
    key: string;
    state: Outcome<LoadedAssets<Declared>> & { progress: number };
  }>();

  useEffect(() => {
    const hold = new AbortController();
    let state: NonNullable<typeof result>["state"] = waiting;
    const report = (next: typeof state): void => {
      if (!hold.signal.aborted) setResult({ key, state: (state = next) });
    };
    loadAssets(latest.current, { signal: hold.signal, onProgress: (progress) => report({ ...state, progress }) }).then(
      (values) => report({ status: "ready", values, progress: 1 }),
      (error) => report({ status: "error", error, progress: state.progress }),
    );
    return () => {
      hold.abort();
      setResult(undefined);
    };
  }, [key, latest]);

  const retry = useCallback(() => setAttempt((count) => count + 1), []);
  return { ...(result?.key === key ? result.state : waiting), retry };
}
