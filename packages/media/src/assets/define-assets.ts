import { resolveUrl } from "@scrollreel/atlas/internal";
import { fail } from "@scrollreel/core/internal";
import type { SpriteFile } from "./sprite-source.js";

/** Data that is not a sprite, such as a level or the manifest of a sequence. */
export interface JsonAsset<Value = unknown> {
  type: "json";
  url: string;
  /** The result's fields, each with its path in the file, written as in an atlas's `fields`. Default: the file as it is. */
  fields?: Readonly<Record<string, string>>;
  /** Gets the data, after `fields`. What it returns is the value, and what it throws is the error. */
  validate?(data: unknown): Value;
}

/** A sprite's URL, a sprite's file with options, or JSON. */
export type Asset = string | (SpriteFile & { type?: never }) | JsonAsset;

export type Assets = Readonly<Record<string, Asset>>;

/** Declares files once, by name, under a URL prefix. Nothing is loaded, so it may be called anywhere. */
export function defineAssets<const Declared extends Assets>(
  prefix: string,
  assets: Declared,
): { readonly [Name in keyof Declared]: Declared[Name] extends string ? string : Declared[Name] } {
  if (typeof prefix !== "string" || !assets) fail('defineAssets takes a prefix and then the assets: ("/art/", { … }).');
  const folder = prefix === "" || prefix.endsWith("/") ? prefix : `${prefix}/`;
  const locate = (url: string | readonly string[]): string | string[] =>
    typeof url === "string" ? resolveUrl(url, folder) : url.map((each) => resolveUrl(each, folder));

  const entries = Object.entries(assets).map(([name, asset]) => {
    if (asset && typeof asset === "string") return [name, locate(asset)];
    const { url, image, data } = (asset ?? {}) as SpriteFile;
    if (!url && !data) fail(`asset "${name}" has no url. Give it a file name, or { url }.`);
    // Data with no address of its own still names its images relative to the prefix.
    return [name, { ...(asset as object), url: locate(url ?? name), ...(image && { image: locate(image) }) }];
  });
  return Object.fromEntries(entries);
}
