import { loadSprite, type LoadedAtlas } from "@scrollreel/media";
import type { SpriteRequest } from "@scrollreel/media/internal";

/** Loads one atlas after another, and keeps each in the cache until the next has arrived or failed. */
export interface AtlasLoader {
  /** Nothing while a load is under way, or after it has failed. */
  readonly atlas: LoadedAtlas | undefined;
  load(request: SpriteRequest): void;
  dispose(): void;
}

export function createAtlasLoader(onLoad: (atlas: LoadedAtlas) => void, onError: (error: Error) => void): AtlasLoader {
  let atlas: LoadedAtlas | undefined;
  // Aborting a load that has finished lets the cache drop its files.
  let pending: AbortController | undefined;
  let finished: AbortController | undefined;

  function finish(result: LoadedAtlas | undefined): void {
    finished?.abort();
    finished = pending;
    pending = undefined;
    atlas = result;
  }

  return {
    get atlas() {
      return atlas;
    },
    load({ atlas: given, ...file }) {
      atlas = undefined;
      pending?.abort();
      pending = new AbortController();
      const { signal } = pending;
      loadSprite(given ?? file, { ...file, signal }).then(
        (loaded) => {
          if (signal.aborted) return;
          finish(loaded);
          onLoad(loaded);
        },
        (error: Error) => {
          if (signal.aborted) return;
          finish(undefined);
          onError(error);
        },
      );
    },
    dispose() {
      pending?.abort();
      finished?.abort();
    },
  };
}
