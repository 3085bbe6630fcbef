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

  const load = useCallback((read: (signal: AbortSignal) => Promise<Material>) => {
    pending.current?.abort();
    const attempt = new AbortController();
    pending.current = attempt;
    function show(material: Material): void {
      if (attempt.signal.aborted) return;
      showing.current?.abort();
      showing.current = attempt;
      pending.current = undefined;
      setState(({ serial }) => ({ material, serial: serial + 1 }));
    }
    function refuse(error: unknown): void {
      if (!attempt.signal.aborted) setState((before) => ({ ...before, error: explain(error) }));
      attempt.abort();
    }
    read(attempt.signal).then(show, refuse);
  }, []);

  useEffect(() => {
    load(async (signal) => {
      const atlas = await loadSprite(sampleUrl, { signal });
      return {
        kind: "atlas",
        atlas,
        data: "reel.json",
        images: atlas.sheets.map(({ url }) => url.slice(url.lastIndexOf("/") + 1)),
      };
    });
  }, [load, sampleUrl]);

  return { ...state, open: (files) => load(async (signal) => readFiles(await files, signal)) };
}
