import type { Rectangle, Texture, TextureSource } from "pixi.js";
import type { AtlasFrame } from "@scrollreel/core";
import type { LoadedAtlas } from "../renderers/loaded-atlas.js";
import { gutterPages, pixelsKey, type PagePlacement } from "./gutter-pages.js";

export interface Textures {
  of(frame: AtlasFrame): Texture;
  release(): void;
}

interface Entry {
  users: number;
  textures: Textures;
}

const shared = /* #__PURE__ */ new WeakMap<LoadedAtlas, Entry>();

function createTextures(atlas: LoadedAtlas, empty: Texture, isLast: () => boolean): Textures {
  const PixiTexture = empty.constructor as typeof Texture;
  const PixiRectangle = empty.frame.constructor as typeof Rectangle;
  const sheets: Map<string, PagePlacement>[] = [];
  const sources = new Map<HTMLCanvasElement, TextureSource>();
  const textures = new Map<string, Texture>();
  const rect = (...lengths: number[]): Rectangle => new PixiRectangle(...lengths.map((length) => length / atlas.scale));

  function create(frame: AtlasFrame): Texture {
    const { sourceWidth, sourceHeight, width, height } = frame;
    const orig = rect(0, 0, sourceWidth, sourceHeight);
    const place = (sheets[frame.sheet] ??= gutterPages(atlas, frame.sheet)).get(pixelsKey(frame));
    if (!place) return new PixiTexture({ source: empty.source, orig, trim: rect(0, 0, 0, 0) });
    const source =
      sources.get(place.page) ?? PixiTexture.from({ resource: place.page, resolution: atlas.scale }, true).source;
    sources.set(place.page, source);
    const left = frame.flipX ? sourceWidth - width - frame.offsetX : frame.offsetX;
    const top = frame.flipY ? sourceHeight - height - frame.offsetY : frame.offsetY;
    const trim = width === sourceWidth && height === sourceHeight ? undefined : rect(left, top, width, height);
    return new PixiTexture({ source, orig, trim, frame: rect(place.x, place.y, place.width, place.height) });
  }

  return {
    of(frame) {
      const key = [pixelsKey(frame), frame.offsetX, frame.offsetY, frame.sourceWidth, frame.sourceHeight].join();
      if (!textures.has(key)) textures.set(key, create(frame));
      return textures.get(key)!;
    },
    release() {
      if (!isLast()) return;
      shared.delete(atlas);
      for (const resource of [...textures.values(), ...sources.values()]) resource.destroy();
    },
  };
}

/** An atlas's textures, shared by all its sprites so that Pixi can batch them, and destroyed with the last. */
export function holdTextures(atlas: LoadedAtlas, empty: Texture): Textures {
  const entry: Entry = shared.get(atlas) ?? {
    users: 0,
    textures: createTextures(atlas, empty, (): boolean => !--entry.users),
  };
  shared.set(atlas, entry);
  entry.users++;
  return entry.textures;
}
