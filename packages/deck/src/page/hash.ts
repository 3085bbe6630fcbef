import type { Target } from "../model/player.js";
import type { DeckPosition } from "../model/types.js";

// A hash has a part for each deck, joined by "&". The page's first deck has no name: "#/3/1&tour/2".

function partsOf(hash: string): string[] {
  return hash.replace(/^#/, "").split("&").filter(Boolean);
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function belongsTo(name: string, part: string): boolean {
  if (name) return part.startsWith(`${encodeURIComponent(name)}/`);
  const isBareNumber = /^-?[\d.]+$/.test(part);
  return part.startsWith("/") || isBareNumber;
}

/** Where a hash puts the deck of that name, if it mentions it. The numbers may be out of range. */
export function readHash(hash: string, name: string): Target | undefined {
  const part = partsOf(hash).find((each) => belongsTo(name, each));
  if (part === undefined) return undefined;
  const fields = part.split("/").slice(name ? 1 : 0);
  const [slide = "", step = ""] = fields.filter(Boolean).map(decode);
  const number = parseFloat(slide);
  return { slide: Number.isNaN(number) ? slide : Math.floor(number) - 1, step: Math.floor(parseFloat(step)) || 0 };
}

/** The hash with this deck's part set. Other decks' parts stay, and an anchor goes. */
export function writeHash(hash: string, name: string, { slide, step }: DeckPosition): string {
  const own = `${encodeURIComponent(name)}/${slide + 1}${step > 0 ? `/${step}` : ""}`;
  const others = partsOf(hash).filter((part) => part.includes("/") && !belongsTo(name, part));
  return `#${[own, ...others].sort().join("&")}`;
}
