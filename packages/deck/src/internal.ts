// What the other packages need of this one, beyond its public index. Users cannot import it.
export { missingLineMistake, parseLineSteps } from "./code/line-steps.js";
export { plainLines } from "./code/lines.js";
export { loadTokenizer, unknownLanguageMistake } from "./code/shiki.js";
export { checkOptions, DECK_THEMES, type DeckOptions } from "./props.js";
export { SLIDE_LAYOUTS } from "./slides/props.js";
