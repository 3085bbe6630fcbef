export { Code, type CodeProps } from "./code/code.js";
export { highlight } from "./code/highlight.js";
