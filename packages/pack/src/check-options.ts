import sharp from "sharp";
import { fail } from "./errors.js";
import { maxFrames } from "./limits.js";
import type { PackOptions } from "./options.js";

interface Rule {
  holds(value: unknown, options: PackOptions): boolean | Promise<boolean>;
  /** What to use instead, to end the message. */
  remedy: string;
}

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function isWithin(value: unknown, min: number, max: number): value is number {
  return typeof value === "number" && value >= min && value <= max;
}

function wholeNumber(min: number, max: number): Rule {
  return {
    holds: (value) => Number.isInteger(value) && isWithin(value, min, max),
    remedy: `a whole number from ${min} to ${max}`,
  };
}

function oneOf(...names: string[]): Rule {
  return {
    holds: (value) => typeof value === "string" && names.includes(value),
    remedy: `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`,
  };
}

/** sharp drops the alpha of a background, so "transparent" would come out black. */
async function isOpaqueColour(_: unknown, { background }: PackOptions): Promise<boolean> {
  if (!background) return false;
  try {
    const pixel = sharp({ create: { width: 1, height: 1, channels: 4, background } });
    const rgba = await pixel.raw().toBuffer();
    return rgba[3] === 255;
  } catch {
    return false;
  }
}

const maxSeconds = 1e7;

const rules = new Map<keyof PackOptions, Rule>([
  ["quality", wholeNumber(1, 100)],
  ["poster", wholeNumber(0, maxFrames - 1)],
  ["maxSize", wholeNumber(1, 16_384)],
  ["padding", wholeNumber(0, 256)],
  ["extrude", wholeNumber(0, 256)],
  ["layout", oneOf("sheet", "sequence", "video")],
  ["format", oneOf("png", "webp", "avif", "jpeg")],
  ["fps", { holds: (fps) => isWithin(fps, 0.001, 1000), remedy: "a number above 0, up to 1000" }],
  ["start", { holds: (start) => isWithin(start, 0, maxSeconds), remedy: "a time from 0 on" }],
  [
    "end",
    { holds: (end, { start = 0 }) => isWithin(end, 0, maxSeconds) && end > start, remedy: "a time after --start" },
  ],
  [
    "background",
    { holds: isOpaqueColour, remedy: 'an opaque CSS colour, such as "#102030", or leave it out to keep transparency' },
  ],
  [
    "widths",
    {
      holds: (widths) =>
        Array.isArray(widths) &&
        isWithin(widths.length, 1, 16) &&
        widths.every((width) => Number.isInteger(width) && width > 0),
      remedy: "1 to 16 whole numbers of pixels, such as 640,1280",
    },
  ],
]);

/** Throws for the first option that is wrong, and names it by its flag. */
export async function checkOptions(options: PackOptions): Promise<void> {
  const inputs = [options?.inputs ?? []].flat();
  if (!inputs.length || !inputs.every((input) => input && typeof input === "string")) {
    fail("name at least one input: a folder, an image or a video.");
  }
  if (!options.out || typeof options.out !== "string") fail("name the folder to write to, with --out.");
  for (const [name, { holds, remedy }] of rules) {
    const value = options[name];
    if (value !== undefined && !(await holds(value, options))) fail(`${flagOf(name)} is ${value}. Use ${remedy}.`);
  }
}
