import type { Clip } from "scrollreel/core";
import type { CustomClip } from "scrollreel/dom";
import type { EasingName } from "../controls/easings.js";
import { rowClips, type Grid } from "./grid.js";
import type { Material } from "./read-files.js";

export interface Settings {
  /** A position in the atlas's clips. Default: every frame. */
  clip?: number;
  easing: EasingName;
  fps?: number;
  drive: "scroll" | "clock";
}

/** A clip by name, unless an earlier one has taken that name. */
export function clipInput(clips: readonly Clip[], at: number | undefined): string | CustomClip | undefined {
  const clip = clips[at ?? -1];
  if (!clip || clips.find(({ name }) => name === clip.name) === clip) return clip?.name;
  return { frames: clip.direction.endsWith("reverse") ? clip.frames.toReversed() : clip.frames };
}

function literal(value: unknown): string {
  if (Array.isArray(value)) {
    const items = value.map(literal);
    return items.join().length < 50 ? `[${items.join(", ")}]` : `[\n${items.map((item) => `  ${item},\n`).join("")}]`;
  }
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return entries.length ? `{ ${entries.map(([key, each]) => `${key}: ${literal(each)}`).join(", ")} }` : "{}";
}

const indent = (text: string): string => text.replaceAll(/^/gm, "  ");
const address = (name: string): string => `/sprites/${encodeURIComponent(name).replaceAll("%40", "@")}`;

function sourceProps({ kind, data, renamed, images }: Material): { src: unknown; image?: unknown } {
  const urls = images.map(address);
  if (!data) return { src: kind === "sheet" ? urls[0] : { url: urls } };
  if (!renamed) return { src: address(data) };
  return { src: address(data), image: urls.length > 1 ? urls : urls[0] };
}

/** The module that plays the material as the scrubber does. */
export function snippet(
  material: Material,
  grid: Grid,
  clip: string | CustomClip | undefined,
  settings: Settings,
): string {
  const scroll = settings.drive === "scroll";
  const clips = typeof clip === "string" ? { [clip]: rowClips(grid)[clip] } : undefined;
  const props = {
    ...sourceProps(material),
    grid: material.kind === "sheet" ? { ...grid, clips } : undefined,
    clip,
    easing: settings.easing === "linear" ? undefined : settings.easing,
    fps: settings.fps,
    progress: scroll ? "hold" : undefined,
    alt: "",
  };
  const attributes = Object.entries(props)
    .filter(([, value]) => value !== undefined)
    // A JSX string has no escapes, and reads entities.
    .map(([name, value]) =>
      typeof value === "string" && !/["&\\\n]/.test(value) ? `${name}="${value}"` : `${name}={${literal(value)}}`,
    );
  const sprite = `<Sprite\n${indent(attributes.join("\n"))}\n/>`;
  const page = `<ScrollContainer>\n  <ScrollPage hold={2}>\n${indent(indent(sprite))}\n  </ScrollPage>\n</ScrollContainer>`;
  const names = scroll ? "ScrollContainer, ScrollPage, Sprite" : "Sprite";
  return `import { ${names} } from "scrollreel";\n\nexport const Reel = () => (\n${indent(scroll ? page : sprite)}\n);`;
}
