export * from "./sprite-exports.js";
export * from "./sequence-exports.js";
