// Who may import what. A package's manifest says which packages it may import, and these tables narrow that.

/** The workspace packages that each may depend on. */
export const PACKAGES_BELOW = {
  core: [],
  dom: ["core"],
  react: ["core", "dom"],
  deck: ["core", "dom", "react"],
  compat: ["core", "dom", "react"],
  mdx: ["core", "deck"],
  pack: ["core"],
};

/** The packages that run in Node only, and so may import its modules. */
export const NODE_PACKAGES = ["mdx", "pack"];

/** The folders of packages/dom/src that each one may import. The files beside the folders may import them all. */
export const DOM_FOLDERS_BELOW = {
  platform: [],
  scroll: ["platform"],
  drivers: ["platform", "scroll"],
  navigation: ["platform", "scroll", "drivers"],
  story: ["platform", "scroll", "drivers", "navigation"],
  text: ["platform", "scroll", "drivers"],
  sprites: ["platform"],
  assets: ["platform", "sprites"],
  sequence: ["platform", "sprites", "assets"],
  video: ["platform", "sprites", "assets", "sequence"],
};

/** Heavy libraries and the modules that load them, each with the files or folders of packages/ that may import it. */
export const CONFINED = {
  "framer-motion": ["react/src/motion", "deck/src"],
  "pixi.js": ["dom/src/pixi", "dom/src/sprites/pixi"],
  mediabunny: ["dom/src/video"],
  shiki: ["deck/src/code"],
  "@scrollreel/dom/video": ["react/src/video"],
};
