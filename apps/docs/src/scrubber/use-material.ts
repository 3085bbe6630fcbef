import { useCallback, useEffect, useRef, useState } from "react";
import { loadSprite } from "scrollreel/dom";
import { explain, readFiles, type Material } from "./read-files.js";

export interface MaterialState {
  material?: Material;
  /** Counts the materials that have been shown. */
  serial: number;
  error?: string;
  open(files: File[] | Promise<File[]>): void;
}

/** The sample at first, then the reader's files. Files that fail leave what was showing in place. */
export function useMaterial(sampleUrl: string): MaterialState {
  const [state, setState] = useState<Omit<MaterialState, "open">>({ serial: 0 });
  const pending = useRef<AbortController>(undefined);
  const showing = useRef<AbortController>(undefined);

  const load = useCallback(async (read: (signal: AbortSignal) => Promise<Material>) => {
    pending.current?.abort();
    const attempt = (pending.current = new AbortController());
    try {
      const material = await read(attempt.signal);
      attempt.signal.throwIfAborted();
      showing.current?.abort();
      [showing.current, pending.current] = [attempt, undefined];
      setState(({ serial }) => ({ material, serial: serial + 1 }));
    } catch (error) {
      if (!attempt.signal.aborted) setState((before) => ({ ...before, error: explain(error) }));
      attempt.abort();
    }
  }, []);

  useEffect(() => {
    void load(async (signal) => {
      const atlas = await loadSprite(sampleUrl, { signal });
      return { kind: "atlas", atlas, data: "reel.json", images: atlas.sheets.map(({ url }) => url.split("/").at(-1)!) };
    });
  }, [load, sampleUrl]);

  return { ...state, open: (files) => void load(async (signal) => readFiles(await files, signal)) };
}
