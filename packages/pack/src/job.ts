import sharp from "sharp";
import { fail } from "./errors.js";
import { maxFrames } from "./limits.js";
import type { PackOptions } from "./options.js";

/** Checked options, and what the steps of one run share. */
export interface Job extends PackOptions {
  inputs: readonly string[];
  /** Each distinct message is reported once. */
  warn(message: string): void;
  warnings: string[];
}

/** The least and greatest value of each whole-number option. */
const ranges = {
  quality: [1, 100],
  poster: [0, maxFrames - 1],
  maxSize: [1, 16_384],
  padding: [0, 256],
  extrude: [0, 256],
} as const;

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function isColour(background: string): boolean {
  try {
    return !!sharp().flatten({ background });
  } catch {
    return false;
  }
}

export function createJob(options: PackOptions): Job {
  const inputs = [options?.inputs ?? []].flat();
  if (!inputs.length || !inputs.every((input) => input && typeof input === "string")) {
    fail("name at least one input: a folder, an image or a video.");
  }
  if (!options.out || typeof options.out !== "string") fail("name the folder to write to, with --out.");

  const check = <Name extends keyof PackOptions>(
    name: Name,
    holds: (value: NonNullable<PackOptions[Name]>) => boolean,
    remedy: string,
  ): void => {
    const value = options[name];
    if (value !== undefined && (value === null || !holds(value))) fail(`${flagOf(name)} is ${value}. Use ${remedy}.`);
  };
  const within = (value: number, min: number, max: number): boolean =>
    typeof value === "number" && value >= min && value <= max;
  for (const name of Object.keys(ranges) as (keyof typeof ranges)[]) {
    const [min, max] = ranges[name];
    check(name, (value) => Number.isInteger(value) && within(value, min, max), `a whole number from ${min} to ${max}`);
  }
  check("layout", (layout) => ["sheet", "sequence"].includes(layout), "sheet or sequence");
  check("format", (format) => ["png", "webp", "avif", "jpeg"].includes(format), "png, webp, avif or jpeg");
  check("fps", (fps) => within(fps, 0.001, 1000), "a number above 0, up to 1000");
  check("start", (start) => within(start, 0, 1e7), "a time from 0 on");
  check("end", (end) => within(end, 0, 1e7) && end > (options.start ?? 0), "a time after --start");
  check("background", isColour, 'a CSS colour, such as "#102030"');
  check(
    "widths",
    (widths) =>
      Array.isArray(widths) && within(widths.length, 1, 16) && widths.every((n) => Number.isInteger(n) && n > 0),
    "1 to 16 whole numbers of pixels, such as 640,1280",
  );

  const warnings: string[] = [];
  const warn = (message: string): void => {
    if (warnings.includes(message)) return;
    warnings.push(message);
    options.onWarning?.(message);
  };
  return { ...options, inputs, warn, warnings };
}
