export type { SequenceFit } from "#dom/sequence/display-size.js";
export type { SequenceMetadata, SequenceStats } from "#dom/sequence/options.js";
export { ImageSequence, type ImageSequenceElement, type ImageSequenceProps } from "./sequence/image-sequence.js";
