export type { SequenceFit } from "./sequence/display-size.js";
export type { SequenceMetadata, SequenceOptions } from "./sequence/options.js";
export type { SequenceStats } from "./sequence/projector.js";
export { createSequence, type Sequence, type SequenceControls } from "./sequence/sequence.js";
