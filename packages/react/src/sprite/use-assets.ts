"use client";
import { useCallback, useEffect, useState } from "react";
import { loadAssets, type Assets, type LoadedAssets } from "@scrollreel/media";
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

type LoadState<Declared extends Assets> = Outcome<LoadedAssets<Declared>> & { progress: number };

const waiting = { status: "loading", progress: 0 } as const;

/** Loads assets, and keeps them while the component is mounted. */
export function useAssets<const Declared extends Assets>(assets: Declared): AssetsState<Declared> {
  const latest = useLatest(assets);
  const [attempt, setAttempt] = useState(0);
  // An inline declaration is another object on each render, so its content tells loads apart.
  const key = JSON.stringify({ attempt, assets });
  const [result, setResult] = useState<{ key: string; state: LoadState<Declared> }>();

  useEffect(() => {
    const hold = new AbortController();
    let state: LoadState<Declared> = waiting;
    function report(next: LoadState<Declared>): void {
      if (hold.signal.aborted) return;
      state = next;
      setResult({ key, state });
    }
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
