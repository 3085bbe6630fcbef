// Who may import what. A package's manifest says which packages it may import, and these tables narrow that.

/** The workspace packages that each may depend on. */
export const PACKAGES_BELOW = {
  core: [],
  atlas: ["core"],
  dom: ["core"],
  media: ["core", "atlas", "dom"],
  entries: ["core", "atlas", "dom", "media"],
  react: ["core", "atlas", "dom", "media"],
  deck: ["core", "dom", "react"],
  compat: ["core", "dom", "media", "react"],
  mdx: ["core", "deck"],
  pack: ["atlas"],
};

/** The packages that run in Node only, and so may import its modules. */
export const NODE_PACKAGES = ["mdx", "pack"];

/** In these packages, the folders that each folder may import. The files beside the folders may import them all. */
export const FOLDERS_BELOW = {
  dom: {
    platform: [],
    scroll: ["platform"],
    keyframes: [],
    drivers: ["platform", "scroll", "keyframes"],
    stylesheet: ["platform", "scroll", "keyframes", "drivers"],
    navigation: ["platform", "scroll", "drivers"],
    story: ["platform", "scroll", "drivers", "stylesheet", "navigation"],
    "on-demand": ["platform", "scroll", "keyframes", "drivers", "navigation", "story"],
    text: ["platform", "scroll", "drivers", "stylesheet"],
  },
  media: {
    sprites: [],
    assets: ["sprites"],
    sequence: ["sprites", "assets"],
    video: ["sprites", "assets", "sequence"],
  },
};

/** Any folder of a package may load from this one, but only by `import()`. */
export const ON_DEMAND_FOLDER = "on-demand";

/** Heavy libraries and the modules that load them, each with the files or folders of packages/ that may import it. */
export const CONFINED = {
  "framer-motion": ["react/src/motion", "deck/src"],
  "pixi.js": ["media/src/pixi", "media/src/sprites/pixi"],
  mediabunny: ["media/src/video"],
  shiki: ["deck/src/code"],
  "@scrollreel/media/video": ["react/src/video"],
};
