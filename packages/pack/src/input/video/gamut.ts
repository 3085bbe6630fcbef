import type { RawImage } from "../source.js";

interface Channels<Value> {
  red: Value;
  green: Value;
  blue: Value;
}

/** For each channel of sRGB, its share of each channel of another gamut, in linear light. */
export type Gamut = Channels<Channels<number>>;

/** By ffmpeg's name for the primaries: Display P3, UHD, and European standard definition. */
export const gamuts: Readonly<Record<string, Gamut>> = {
  smpte432: {
    red: { red: 1.2249, green: -0.2249, blue: 0 },
    green: { red: -0.0421, green: 1.0421, blue: 0 },
    blue: { red: -0.0196, green: -0.0786, blue: 1.0983 },
  },
  bt2020: {
    red: { red: 1.6605, green: -0.5876, blue: -0.0728 },
    green: { red: -0.1246, green: 1.1329, blue: -0.0083 },
    blue: { red: -0.0182, green: -0.1006, blue: 1.1187 },
  },
  bt470bg: {
    red: { red: 1.044, green: -0.044, blue: 0 },
    green: { red: 0, green: 1, blue: 0 },
    blue: { red: 0, green: 0.0118, blue: 0.9882 },
  },
};

/** Steps of linear light. Near black, one 8-bit level is 20 of them. */
const lightSteps = 65_535;

// The sRGB curve, each way.
const lightOfLevel = Float32Array.from({ length: 256 }, (_, level) => {
  const value = level / 255;
  return lightSteps * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
});
const levelOfLight = Uint8ClampedArray.from({ length: lightSteps + 1 }, (_, step) => {
  const light = step / lightSteps;
  return 255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);
});

/** Light outside the table is outside sRGB, and is clipped as a browser clips it. */
function mix(shares: Channels<number>, red: number, green: number, blue: number): number {
  const light = Math.round(shares.red * red + shares.green * green + shares.blue * blue);
  return light < 0 ? 0 : (levelOfLight[light] ?? 255);
}

/** Converts an image to sRGB in place. ffmpeg's own filters for this drop alpha, or are missing from many builds. */
export function convertGamut({ data, channels }: RawImage, gamut: Gamut): void {
  const lightAt = (at: number): number => lightOfLevel[data.readUInt8(at)] ?? 0;
  for (let at = 0; at < data.length; at += channels) {
    const red = lightAt(at);
    const green = lightAt(at + 1);
    const blue = lightAt(at + 2);
    data[at] = mix(gamut.red, red, green, blue);
    data[at + 1] = mix(gamut.green, red, green, blue);
    data[at + 2] = mix(gamut.blue, red, green, blue);
  }
}
