"use client";
import { useRef, useState, type RefObject } from "react";
import type { SequenceControls } from "@scrollreel/media";
import { idleStats, type Engine } from "@scrollreel/media/internal";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";

export type CreateEngine<Options> = (canvas: HTMLCanvasElement, options: Options) => Engine<Options>;

/** Runs an engine on a canvas for as long as the component is mounted, with the options of each render. */
export function useEngine<Options>(
  create: CreateEngine<Options>,
  canvas: RefObject<HTMLCanvasElement | null>,
  options: Options,
): SequenceControls {
  const engine = useRef<Engine<Options> | undefined>(undefined);

  useBrowserLayoutEffect(() => {
    if (engine.current) engine.current.update(options);
    else if (canvas.current) engine.current = create(canvas.current, options);
  });
  useBrowserLayoutEffect(
    () => () => {
      engine.current?.dispose();
      engine.current = undefined;
    },
    [],
  );

  const [controls] = useState<SequenceControls>(() => ({
    retry: () => engine.current?.retry(),
    getStats: () => engine.current?.getStats() ?? idleStats(),
  }));
  return controls;
}
