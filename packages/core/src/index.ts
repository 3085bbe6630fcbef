export * from "./sprite-exports.js";
