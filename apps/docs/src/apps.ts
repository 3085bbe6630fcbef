import type { ComponentType } from "react";

export interface AppProps {
  /** The way from this page to the site's root, such as "../../". */
  root: string;
}

/** The pages that come alive in the browser. Each loads only its own code. */
export const apps = {
  home: () => import("./home/home.js").then((module) => module.Home),
  scrubber: () => import("./scrubber/scrubber.js").then((module) => module.Scrubber),
  playground: () => import("./playground/playground.js").then((module) => module.Playground),
  presets: () => import("./presets/preset-gallery.js").then((module) => module.PresetGallery),
  product: () => import("./examples/product.js").then((module) => module.ProductPage),
  "data-story": () => import("./examples/data-story.js").then((module) => module.DataStory),
  deck: () => import("./examples/deck.js").then((module) => module.Talk),
  talk: () => import("./examples/talk.js").then((module) => module.TalkPage),
} satisfies Record<string, () => Promise<ComponentType<AppProps>>>;

export type AppName = keyof typeof apps;
