// scrollreel/core
export * from "@scrollreel/atlas";
export * from "@scrollreel/core";
