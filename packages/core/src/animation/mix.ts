import { fail } from "../errors.js";
import type { CssValue } from "./model.js";

type Mix = (share: number) => CssValue;

/** A colour or other opaque function, a number with its unit, or a word. */
const TOKEN =
  /((?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|var|url)\((?:[^()]|\([^)]*\))*\)|-?[\d.]+(?:e-?\d+)?[a-z%]*|[#\w-]+)/;
const COLOURED = /olor$|^(fill|stroke|background|border|outline|filter)$|hadow$|^--/;

// Five decimals are finer than a display shows, and keep exponents out of the text.
const lerp = (from: number, to: number, share: number): number => Math.round((from + (to - from) * share) * 1e5) / 1e5;

/** The channels of a hex or `rgb()` colour, with alpha last. */
function channels(colour: string): number[] | undefined {
  return /^rgba?\([\d\s,./]+\)/.test(colour)
    ? colour.match(/[\d.]+/g)!.map(Number)
    : (colour[5] ? colour : colour.replace(/\w/g, "$&$&"))
        .match(/^#(\w\w)(\w\w)(\w\w)(\w\w)?$/)
        ?.slice(1)
        .map((pair = "ff", index) => parseInt(pair, 16) / (index > 2 ? 255 : 1));
}

function mixToken(property: string, from: string, to: string): Mix | undefined {
  if (from === to) return () => from;
  const [a, b] = [from, to].map(parseFloat) as [number, number];
  const [unitA, unitB] = [from, to].map((text) => /[a-z%]*$/.exec(text)![0]);
  if (!isNaN(a + b)) {
    return unitA === unitB || !a || !b
      ? (share) => lerp(a, b, share) + (a ? unitA || unitB! : unitB || unitA!)
      : (share) => `calc(${lerp(a, 0, share) + (unitA || "px")} + ${lerp(0, b, share) + (unitB || "px")})`;
  }
  const [rgbA, rgbB] = [from, to].map(channels);
  if (rgbA && rgbB) {
    const [alphaA, alphaB] = [rgbA[3] ?? 1, rgbB[3] ?? 1];
    // Weighted by alpha, as CSS does, so that a transparent end lends no colour.
    return (share) => {
      const alpha = lerp(alphaA, alphaB, share);
      return `rgba(${[0, 1, 2].map((at) => lerp(rgbA[at]!, rgbB[at]!, alpha && (share * alphaB) / alpha))},${alpha})`;
    };
  }
  if (isNaN(a) && isNaN(b) && COLOURED.test(property))
    return (share) => `color-mix(in srgb,${from},${to} clamp(0%,${lerp(0, 100, share)}%,100%))`;
}

/** `none` as the list of functions that changes nothing, in the shape of the other keyframe. */
function spellOut(value: CssValue, other: CssValue): string {
  return value === "none"
    ? `${other}`.replace(/([\w-]+)\([^)]*\)/g, (call, name: string) =>
        call.replace(/(?<=[(, ])-?[\d.]+(%?)/g, (_, percent) =>
          /^(sca|bri|con|sat|opa)/.test(name) ? (percent ? "100%" : "1") : `0${percent}`,
        ),
      )
    : `${value}`;
}

/** The values between two keyframes: their numbers and colours are mixed, and all else must be the same. */
export function mix(property: string, from: CssValue, to: CssValue): Mix {
  if (typeof from === "number" && typeof to === "number" && isFinite(from + to)) return (t) => lerp(from, to, t);
  const [a, b] = [spellOut(from, to), spellOut(to, from)].map((text) => text.trim().split(TOKEN)) as [
    string[],
    string[],
  ];
  const pieces = a.map(
    (piece, index) =>
      (a.length === b.length &&
        (index % 2
          ? b[index + 1]![0] === "(" && piece !== b[index]
            ? undefined
            : mixToken(property, piece, b[index]!)
          : piece.replace(/\s/g, "") === b[index]!.replace(/\s/g, "") && (() => piece))) ||
      fail(`${property} cannot mix "${from}" with "${to}". Give keyframes the same shape, or use a function.`),
  );
  return (share) => pieces.reduce((text, piece) => text + piece(share), "");
}
