import { bytesOf, displaySize } from "./display-size.js";
import type { Demand } from "./frame-source.js";
import type { SequenceSettings } from "./options.js";
import type { Box } from "./watch-box.js";

const DEFAULT_BUDGET = 64e6;
/** The default budget grows to hold this many frames. */
const MIN_FRAMES = 5;
/** However small the frames, planning stays cheap. */
const MAX_FRAMES = 256;

/** What to ask of a source, for these options and this box. */
export function demandOf(
  { fit = "contain", concurrency = 6, memoryBudget, progress }: SequenceSettings,
  box: Box,
): Demand {
  return {
    fitted: (size) => displaySize(size, box.size, fit, memoryBudget),
    budget: (size) => memoryBudget ?? Math.max(DEFAULT_BUDGET, MIN_FRAMES * bytesOf(size)),
    maxFrames: box.near ? MAX_FRAMES : 1,
    concurrency,
    timed: progress == null,
  };
}
