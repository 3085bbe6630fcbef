// What the other packages need of this one, beyond its public index. Users cannot import it.
export { requestKey, toRequest, type SpriteRequest } from "./assets/sprite-source.js";
export { idleStats, type Engine } from "./sequence/engine.js";
export type { SequenceSettings } from "./sequence/options.js";
export { playerEvents } from "./sprites/player/change-events.js";
export { createEmitter, type Emitter } from "./sprites/player/events.js";
export { findClip } from "./sprites/player/find-clip.js";
export type { ClipInput } from "./sprites/player/types.js";
export { boxSize, naturalSize, spriteBoxCss, spriteBoxStyle, type BoxSize } from "./sprites/renderers/sprite-box.js";
export { createSpriteView, type ViewOptions } from "./sprites/renderers/sprite-view.js";
