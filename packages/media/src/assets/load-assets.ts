import { fieldAt, openFile } from "@scrollreel/atlas/internal";
import { fail } from "@scrollreel/core/internal";
import { isolate } from "@scrollreel/dom/internal";
import type { LoadedAtlas } from "../sprites/renderers/loaded-atlas.js";
import { createCache, holdBlob, holdUnlessFailed, type Cache } from "./cache.js";
import type { Asset, Assets, JsonAsset } from "./define-assets.js";
import { absoluteUrl } from "./image.js";
import { loadSprite } from "./load-sprite.js";

type AssetValue<Declared> = Declared extends { type: "json" }
  ? Declared extends { validate(data: unknown): infer Value }
    ? Awaited<Value>
    : Declared extends { fields: infer Fields }
      ? Record<keyof Fields, unknown>
      : unknown
  : LoadedAtlas;

/** What each declared name loads as. */
export type LoadedAssets<Declared extends Assets> = { [Name in keyof Declared]: AssetValue<Declared[Name]> };

export interface LoadAssetsOptions {
  /** Abort it to cancel, or later to let go of the files. Default: they are kept for the life of the page. */
  signal?: AbortSignal;
  /** Gets the share of the assets that have loaded, from 0 to 1. */
  onProgress?(progress: number): void;
}

const documents: Cache<unknown> = /* #__PURE__ */ createCache(async (url, signal) => {
  const file = await openFile(await holdBlob(url, signal), url);
  return file.json;
});

function loadJson({ url, fields, validate }: JsonAsset, signal?: AbortSignal): Promise<unknown> {
  return holdUnlessFailed(signal, async (held) => {
    const json = await documents(absoluteUrl(url), held);
    const data = fields
      ? Object.fromEntries(Object.entries(fields).map(([name, path]) => [name, fieldAt(json, path)]))
      : json;
    try {
      return validate ? await validate(data) : data;
    } catch (error) {
      fail(`${url} did not pass its validate function: ${(error as Error)?.message ?? error}`);
    }
  });
}

const isJson = (asset: Asset): asset is JsonAsset => (asset as JsonAsset)?.type === "json";

/** Loads assets by name, so that whatever uses them later finds them ready. After a failure, call it again to retry. */
export async function loadAssets<const Declared extends Assets>(
  assets: Declared,
  { signal, onProgress }: LoadAssetsOptions = {},
): Promise<LoadedAssets<Declared>> {
  if (!assets || typeof assets !== "object") {
    fail(`loadAssets got ${assets}. Pass assets by name, as in { knight: url }.`);
  }
  const declared = Object.entries(assets);
  let done = 0;
  const load = async (name: string, asset: Asset) => {
    const value = await (isJson(asset) ? loadJson(asset, signal) : loadSprite(asset, { signal }));
    done++;
    isolate(() => onProgress?.(done / declared.length));
    return [name, value];
  };
  const loading = [];
  for (const [name, asset] of declared) loading.push(load(name, asset));
  return Object.fromEntries(await Promise.all(loading));
}
