// Tests that count on the shape or width of letters bring their fonts, since each machine has other ones.
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { Page } from "@playwright/test";

const folder = dirname(createRequire(import.meta.url).resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf"));

/** For the `folders` of a site. */
export const fontFolders = { "/fonts/": folder };

const faces = [
  { family: "DejaVu Sans", file: "DejaVuSans" },
  { family: "DejaVu Sans", file: "DejaVuSans-Bold", weight: "bold" },
  { family: "DejaVu Sans", file: "DejaVuSans-Oblique", style: "italic" },
  { family: "DejaVu Sans", file: "DejaVuSans-BoldOblique", weight: "bold", style: "italic" },
  { family: "DejaVu Sans Mono", file: "DejaVuSansMono" },
];

/** Gives a page whose site has `fontFolders` "DejaVu Sans" and "DejaVu Sans Mono", in place of any installed ones. */
export function loadFonts(page: Page) {
  return page.evaluate(async (all) => {
    for (const { family, file, ...descriptors } of all) {
      document.fonts.add(await new FontFace(family, `url(/fonts/${file}.ttf)`, descriptors).load());
    }
  }, faces);
}

/** The text of a `FONTCONFIG_FILE` that shows a program these fonts and no others. */
export const fontconfig = `<fontconfig>
  <dir>${folder}</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <alias><family>serif</family><prefer><family>DejaVu Serif</family></prefer></alias>
  <alias><family>sans-serif</family><prefer><family>DejaVu Sans</family></prefer></alias>
  <alias><family>monospace</family><prefer><family>DejaVu Sans Mono</family></prefer></alias>
</fontconfig>`;
