import { lerp, type TextMix } from "./numbers.js";

interface Rgba {
  red: number;
  green: number;
  blue: number;
  alpha: number;
}

/** CSS's basic colours. One colour from `color-mix()` would make a whole gradient blend in another space. */
const BASIC_COLOURS: Readonly<Record<string, string>> = {
  transparent: "#0000",
  black: "#000",
  silver: "#c0c0c0",
  gray: "#808080",
  white: "#fff",
  maroon: "#800000",
  red: "#f00",
  purple: "#800080",
  fuchsia: "#f0f",
  green: "#008000",
  lime: "#0f0",
  olive: "#808000",
  yellow: "#ff0",
  navy: "#000080",
  blue: "#00f",
  teal: "#008080",
  aqua: "#0ff",
};

function channelsOfHex(digits: string): number[] {
  const full = digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits;
  const bytes = Array.from(full.matchAll(/../g), ([pair]) => parseInt(pair, 16));
  return bytes.map((byte, index) => (index === 3 ? byte / 255 : byte));
}

function channelsOf(colour: string): number[] {
  if (colour.startsWith("#")) return channelsOfHex(colour.slice(1));
  const isRgb = /^rgba?\([\d\s,./]+\)$/.test(colour);
  return isRgb ? Array.from(colour.matchAll(/[\d.]+/g), ([number]) => Number(number)) : [];
}

/** Reads basic, hex and `rgb()` colours. The browser knows the rest. */
function readColour(colour: string): Rgba | undefined {
  const [red, green, blue, alpha = 1] = channelsOf(BASIC_COLOURS[colour] ?? colour);
  if (red === undefined || green === undefined || blue === undefined) return undefined;
  return { red, green, blue, alpha };
}

export const isRgb = (text: string): boolean => readColour(text) !== undefined;

function mixChannels(from: Rgba, to: Rgba): TextMix {
  return (share) => {
    const alpha = lerp(from.alpha, to.alpha, share);
    // Weighted by alpha, as CSS does, so that a transparent end lends no colour.
    const weight = alpha === 0 ? 0 : (share * to.alpha) / alpha;
    const red = lerp(from.red, to.red, weight);
    const green = lerp(from.green, to.green, weight);
    const blue = lerp(from.blue, to.blue, weight);
    return `rgba(${red},${green},${blue},${alpha})`;
  };
}

export function mixColours(from: string, to: string): TextMix {
  const start = readColour(from);
  const end = readColour(to);
  if (start && end) return mixChannels(start, end);
  return (share) => `color-mix(in srgb,${from},${to} clamp(0%,${lerp(0, 100, share)}%,100%))`;
}

const COLOUR_SHORTHANDS: readonly string[] = ["fill", "stroke", "background", "outline", "filter", "textDecoration"];

/** Whether a word or a variable in a value, which could be anything, is most likely a colour. */
export function holdsColours(property: string, value: string): boolean {
  return (
    COLOUR_SHORTHANDS.includes(property) ||
    /(color|shadow)$|^border(Top|Right|Bottom|Left)?$|^--/i.test(property) ||
    value.includes("gradient(")
  );
}
