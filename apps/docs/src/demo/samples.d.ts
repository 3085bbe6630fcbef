declare module "virtual:samples" {
  type LiveSample = import("../../content/samples.js").LiveSample;
  interface SampleModule extends Pick<LiveSample, "heading" | "setting" | "css" | "html"> {
    needsVideo: boolean;
    /** Whether it has an entrance that the `play` prop starts. */
    playsOnSight: boolean;
    load(): Promise<Record<string, unknown>>;
  }
  export const samples: Record<string, SampleModule>;
}
