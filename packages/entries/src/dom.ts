// scrollreel/dom
export * from "@scrollreel/dom";
export * from "@scrollreel/media";
