import type { Rectangle, Texture, TextureSource } from "pixi.js";
import type { AtlasFrame } from "@scrollreel/atlas";
import { memo } from "@scrollreel/core/internal";
import type { LoadedAtlas } from "../renderers/loaded-atlas.js";
import { gutterPages, pixelsKey, type PagePlacement } from "./gutter-pages.js";

export interface Textures {
  of(frame: AtlasFrame): Texture;
  release(): void;
}

interface SharedTextures {
  of(frame: AtlasFrame): Texture;
  destroy(): void;
  users: number;
}

const shared = /* #__PURE__ */ new WeakMap<LoadedAtlas, SharedTextures>();

function createTextures(atlas: LoadedAtlas, empty: Texture): SharedTextures {
  const PixiTexture = empty.constructor as typeof Texture;
  const PixiRectangle = empty.frame.constructor as typeof Rectangle;
  const sheets = new Map<number, Map<string, PagePlacement>>();
  const sources = new Map<HTMLCanvasElement, TextureSource>();
  const textures = new Map<string, Texture>();
  const rect = (...lengths: number[]): Rectangle => new PixiRectangle(...lengths.map((length) => length / atlas.scale));

  function sourceOf(page: HTMLCanvasElement): TextureSource {
    const skipCache = true;
    return memo(sources, page, () => PixiTexture.from({ resource: page, resolution: atlas.scale }, skipCache).source);
  }

  function create(frame: AtlasFrame): Texture {
    const { sourceWidth, sourceHeight, width, height } = frame;
    const orig = rect(0, 0, sourceWidth, sourceHeight);
    const placements = memo(sheets, frame.sheet, () => gutterPages(atlas, frame.sheet));
    const place = placements.get(pixelsKey(frame));
    if (!place) return new PixiTexture({ source: empty.source, orig, trim: rect(0, 0, 0, 0) });
    const source = sourceOf(place.page);
    const left = frame.flipX ? sourceWidth - width - frame.offsetX : frame.offsetX;
    const top = frame.flipY ? sourceHeight - height - frame.offsetY : frame.offsetY;
    const trim = width === sourceWidth && height === sourceHeight ? undefined : rect(left, top, width, height);
    return new PixiTexture({ source, orig, trim, frame: rect(place.x, place.y, place.width, place.height) });
  }

  return {
    of(frame) {
      const key = [pixelsKey(frame), frame.offsetX, frame.offsetY, frame.sourceWidth, frame.sourceHeight].join();
      return memo(textures, key, () => create(frame));
    },
    destroy() {
      for (const resource of [...textures.values(), ...sources.values()]) resource.destroy();
    },
    users: 0,
  };
}

/** An atlas's textures, shared by all its sprites so that Pixi can batch them, and destroyed with the last. */
export function holdTextures(atlas: LoadedAtlas, empty: Texture): Textures {
  const textures = memo(shared, atlas, () => createTextures(atlas, empty));
  textures.users += 1;
  return {
    of: textures.of,
    release() {
      textures.users -= 1;
      if (textures.users > 0) return;
      shared.delete(atlas);
      textures.destroy();
    },
  };
}
