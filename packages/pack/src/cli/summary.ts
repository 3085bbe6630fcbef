import { dirname, sep } from "node:path";
import type { PackResult } from "../options.js";

function size(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(bytes || 1) / 3));
  return `${(bytes / 1000 ** power).toFixed(power ? 1 : 0)} ${["B", "kB", "MB", "GB"][power]}`;
}

/** The folder's likely address. Most frameworks serve `public` or `static` at the root. */
function addressOf(folder: string): string {
  const parts = folder.split(sep);
  const served = parts.findLastIndex((part) => part === "public" || part === "static");
  return ["", ...parts.slice(served < 0 ? -1 : served + 1).map(encodeURIComponent), ""].join("/");
}

function attribute(name: string, value: string): string {
  return /["&\\\n]/.test(value) ? `${name}={${JSON.stringify(value)}}` : `${name}="${value}"`;
}

function jsx({ reel, layout, clips, poster }: PackResult): string[] {
  const address = addressOf(dirname(reel));
  const src = attribute("src", `${address}reel.json`);
  if (layout === "sheet") {
    const [firstClip] = clips;
    const clip = firstClip === undefined ? "" : ` ${attribute("clip", firstClip)}`;
    return ['import { Sprite } from "scrollreel";', "", `<Sprite ${src}${clip} alt="" />`];
  }
  const player = layout === "video" ? "VideoSequence" : "ImageSequence";
  const imports =
    layout === "video"
      ? [
          'import { ScrollContainer, ScrollPage } from "scrollreel";',
          'import { VideoSequence } from "scrollreel/video";',
        ]
      : ['import { ImageSequence, ScrollContainer, ScrollPage } from "scrollreel";'];
  return [
    ...imports,
    "",
    "<ScrollContainer>",
    "  <ScrollPage hold={3}>",
    `    <${player} ${src} ${attribute("poster", address + poster)} progress="hold" alt="" />`,
    "  </ScrollPage>",
    "</ScrollContainer>",
  ];
}

export function summarize(result: PackResult, out: string): string {
  const { layout, reason, frames, clips, widths, downloadBytes, decodedBytes } = result;
  const held = layout === "sheet" ? "" : " in all; the player keeps only the frames near the one shown";
  const format = layout === "video" ? "H.264" : result.format;
  const rows = Object.entries({
    Layout: `${layout}, as ${format}${reason ? ` (chosen because ${reason})` : ""}`,
    Frames: `${frames}`,
    Clips: clips.slice(0, 12).join(", ") + (clips.length > 12 ? ` and ${clips.length - 12} more` : ""),
    Sizes: widths.map(({ width, height, bytes }) => `${width}×${height} (${size(bytes)})`).join(", "),
    Download: size(downloadBytes) + (widths.length > 1 ? " at the widest" : ""),
    Decoded: size(decodedBytes) + held,
    Needs: layout === "video" ? "npm install mediabunny" : "",
  });
  return [
    `Packed ${frames} ${frames === 1 ? "frame" : "frames"} into ${out} (${result.files.length} files).`,
    "",
    ...rows.filter(([, value]) => value).map(([label, value]) => `  ${label.padEnd(10)}${value}`),
    "",
    "Paste this, and describe the picture in alt:",
    "",
    ...jsx(result).map((line) => line && `  ${line}`),
    "",
  ].join("\n");
}
