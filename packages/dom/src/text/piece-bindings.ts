import { stagger } from "@scrollreel/core";
import type { MaybeAnimation } from "@scrollreel/core/internal";
import { bind, planAnimation } from "../drivers/binding.js";
import type { ProgressSource } from "../drivers/progress-source.js";
import type { DrawnPiece } from "./draw.js";
import { PIECE_TAG } from "./styles.js";

/** Keeps all the pieces of a text in step with one scene. */
export interface PieceBindings {
  update(animation: MaybeAnimation, source: ProgressSource, spread: number): void;
  stop(): void;
}

/** As shares of the phase: how long after one another the pieces start, and how long each runs. The last ends with it. */
export function staggerTiming(spread: number, count: number): { interval: number; run: number } {
  const interval = spread / count;
  return { interval, run: 1 - interval * (count - 1) };
}

export function bindPieces(pieces: readonly DrawnPiece[]): PieceBindings {
  const bound = pieces.map(({ element, turn }) => ({ turn, binding: bind(element) }));
  const count = Math.max(...pieces.map(({ turn }) => turn)) + 1;
  return {
    update(animation, source, spread) {
      const { interval, run } = staggerTiming(spread, count);
      const overlap = Math.max(1 - interval / run, 0);
      for (const { turn, binding } of bound) {
        binding.update(planAnimation(animation && stagger(animation, turn, count, overlap), PIECE_TAG), source);
      }
    },
    stop() {
      for (const { binding } of bound) binding.stop();
    },
  };
}
