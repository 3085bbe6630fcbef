declare module "virtual:samples" {
  type LiveSample = import("../../content/samples.js").LiveSample;
  interface SampleModule extends Pick<LiveSample, "heading" | "setting" | "css" | "html"> {
    /** Why it cannot run on this copy of the site. */
    missing?: string;
    load(): Promise<Record<string, unknown>>;
  }
  export const samples: Record<string, SampleModule>;
}
