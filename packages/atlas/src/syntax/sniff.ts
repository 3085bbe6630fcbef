import type { OpenFile } from "../file.js";
import { excerpt, refuse, refuseFormat } from "../refuse.js";

/** Text formats of other programs, by how they start. */
const textFormats = [
  // An image's name, and then lines such as "size: 64, 64". Each is optional, and they can come in any order.
  {
    format: "a libGDX or Spine atlas",
    start: /^[^\n]*\.\w+ *\n(.*\n)?\s*(size|format|filter|repeat|pma|scale|index|bounds|xy|rotate) *:/,
  },
  { format: "a CreateJS (EaselJS) script", start: /^[^{[<].*new createjs\.SpriteSheet\(/s },
  { format: "a Godot resource", start: /^\[gd_resource/ },
  { format: "a Unity sprite sheet", start: /^fileFormatVersion:|^:format=/m },
];

/** Tells JSON from XML by the start of the text. It throws for anything else, and says what the file is if it can. */
export function syntaxOf(file: OpenFile): "json" | "xml" {
  if (file.parsed) return "json";
  const { url } = file;
  const start = file.text.trimStart().slice(0, 1000).replaceAll("\r", "");
  const foreign = textFormats.find((each) => each.start.test(start));
  if (foreign) refuseFormat(url, foreign.format);
  if (start.startsWith("{") || start.startsWith("[")) return "json";
  if (start.startsWith("<")) {
    if (!/<(!doctype\s+html|html|head|body)[\s>]/i.test(start)) return "xml";
    refuse(url, "it is an HTML page. Check the address: many servers answer a missing file with a page.");
  }
  if (start.startsWith("version https://git-lfs")) refuse(url, "it is a Git LFS pointer. Run `git lfs pull`.");
  refuse(url, `it is neither JSON nor XML: it starts with "${excerpt(start, 40)}". Check the address.`);
}
