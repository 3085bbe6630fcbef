export type { SequenceFit } from "./sequence/display-size.js";
export type { SequenceMetadata, SequenceOptions, SequenceStats } from "./sequence/options.js";
export { createSequence, type Sequence, type SequenceControls } from "./sequence/sequence.js";
