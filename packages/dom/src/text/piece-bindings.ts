import { stagger } from "@scrollreel/core";
import type { MaybeAnimation } from "@scrollreel/core/internal";
import { bind } from "../drivers/binding.js";
import type { Drive } from "../drivers/drive.js";
import type { DrawnPiece } from "./draw.js";

export interface PieceMotion {
  animation: MaybeAnimation;
  drive: Drive;
  /** The share of the phase over which the starts of the pieces are spread: 0 is together, 1 one by one. */
  spread: number;
}

/** Keeps all the pieces of a text in step with one scene. */
export interface PieceBindings {
  update(motion: PieceMotion): void;
  stop(): void;
}

/** The `overlap` of `stagger` that starts a piece every `spread / count` of the phase, and ends the last with it. */
function overlapFor(spread: number, count: number): number {
  const interval = spread / count;
  const run = 1 - interval * (count - 1);
  return Math.max(1 - interval / run, 0);
}

export function bindPieces(pieces: readonly DrawnPiece[]): PieceBindings {
  const bound = pieces.map(({ element, turn }) => ({ turn, binding: bind(element) }));
  const count = Math.max(...pieces.map(({ turn }) => turn)) + 1;
  return {
    update({ animation, drive, spread }) {
      for (const { turn, binding } of bound) {
        binding.update({ animation: animation && stagger(animation, turn, count, overlapFor(spread, count)), drive });
      }
    },
    stop() {
      for (const { binding } of bound) binding.stop();
    },
  };
}
