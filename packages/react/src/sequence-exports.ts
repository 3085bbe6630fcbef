export type { SequenceFit } from "#dom/sequence/display-size.js";
export type { SequenceMetadata } from "#dom/sequence/options.js";
export type { SequenceStats } from "#dom/sequence/projector.js";
export type { SequenceControls } from "#dom/sequence/sequence.js";
export { ImageSequence, type ImageSequenceProps } from "./sequence/image-sequence.js";
