import { copyFileSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../../../scripts/run.mjs";
import { artFolder } from "./cache.mjs";

/** The talk names its files as plain addresses, so the logo and the film get ones without a hash. */
export function copyTalkFiles() {
  copyFileSync(join(root, "apps/docs/src/shell/icon.svg"), join(artFolder, "logo.svg"));
  const film = join(artFolder, "film");
  // Without ffmpeg there is no film.
  const video = existsSync(film) ? readdirSync(film).find((name) => name.endsWith(".mp4")) : undefined;
  if (video) copyFileSync(join(film, video), join(artFolder, "film.mp4"));
}
