import { clamp, type Marks } from "@scrollreel/core/internal";

/** The marks of a scene of some length that starts to enter at one position and has left at another. */
export function marksBetween(enters: number, leaves: number, length: number): Marks {
  const outEnd = Math.max(enters, leaves);
  const whollyIn = clamp(enters + length, enters, outEnd);
  const firstOut = clamp(outEnd - length, enters, outEnd);
  // For a scene longer than the screen the two come in the other order.
  const outStart = Math.max(whollyIn, firstOut);
  const inEnd = Math.min(whollyIn, firstOut);
  // A scene that is one screen long but for rounding has no hold.
  if (outStart - inEnd < 1) return { inStart: enters, inEnd: firstOut, outStart: firstOut, outEnd };
  return { inStart: enters, inEnd, outStart, outEnd };
}

export function mapMarks({ inStart, inEnd, outStart, outEnd }: Marks, map: (mark: number) => number): Marks {
  return { inStart: map(inStart), inEnd: map(inEnd), outStart: map(outStart), outEnd: map(outEnd) };
}
