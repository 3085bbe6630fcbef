import type { AtlasFrame } from "@scrollreel/core";
import { createPlayer, loadSprite, type LoadedAtlas, type Player, type PlayerSettings } from "@scrollreel/dom";
import {
  createSpriteView,
  isolate,
  playerEvents,
  type SpriteRequest,
  type ViewOptions,
} from "@scrollreel/dom/internal";
import type { Remote } from "./controls.js";

export interface SessionProps {
  request: SpriteRequest;
  settings: PlayerSettings;
  view: ViewOptions;
  manual?: boolean;
  onLoad?(atlas: LoadedAtlas): void;
  onError?(error: Error): void;
}

/** The life of one mounted sprite. It runs outside React, so that neither loading nor playing renders anything. */
export interface Session {
  /** Loads the current request. The picture on show stays until the new one is ready. */
  load(): void;
  /** Applies the current props. */
  update(): void;
  dispose(): void;
}

export function startSession(
  element: HTMLElement,
  host: HTMLElement,
  remote: Remote,
  props: () => SessionProps,
): Session {
  const view = createSpriteView(element, host);
  let loading: AbortController | undefined;
  let holding: AbortController | undefined;
  let atlas: LoadedAtlas | undefined;
  let player: Player | undefined;
  let frame: AtlasFrame | undefined;
  let applied = "";
  let wasManual = false;
  let reported: string | undefined;

  const setStatus = (status: "loading" | "ready" | "error"): void => {
    if (element.dataset.status !== status) element.dataset.status = status;
  };

  function report(error: Error): void {
    setStatus("error");
    if (!player) remote.giveUp();
    // Once, or an `onError` that sets state would be called on the render that it caused.
    if (reported !== (reported = error.message)) isolate(() => (props().onError ?? console.error)(error));
  }

  function start(loaded: LoadedAtlas): void {
    const { settings, manual } = props();
    const render = (next: AtlasFrame): void => view.show((frame = next), loaded, props().view);
    const started = (player = createPlayer(loaded, { ...settings, manual, renderer: { element, render } }));
    const emit = remote.events.emit as (name: string, ...args: unknown[]) => void;
    for (const name of playerEvents) started.on(name, (...args: unknown[]) => emit(name, ...args));
    const state = started.getState();
    emit("clip", state.clip);
    emit("frame", state.frame, frame);
    if (state.playing) emit("play");
    remote.connect(started);
  }

  function update(): void {
    if (!atlas || loading) return;
    try {
      const { settings, view: look, manual } = props();
      if (wasManual !== (wasManual = !!manual)) player = void player?.dispose();
      if (player) player.set(settings);
      else start(atlas);
      if (applied !== (applied = JSON.stringify(look)) || reported) player!.render();
      reported = undefined;
      setStatus("ready");
    } catch (error) {
      report(error as Error);
    }
  }

  function take(loaded?: LoadedAtlas): void {
    holding?.abort();
    [holding, loading, atlas, reported] = [loading, undefined, loaded, undefined];
  }

  return {
    update,
    load() {
      loading?.abort();
      const { signal } = (loading = new AbortController());
      const { atlas: given, ...file } = props().request;
      player = void player?.dispose();
      remote.hold();
      setStatus("loading");
      loadSprite(given ?? file, { ...file, signal }).then(
        (loaded) => {
          if (signal.aborted) return;
          take(loaded);
          update();
          if (!player) view.clear();
          isolate(() => props().onLoad?.(loaded));
        },
        (error) => {
          if (signal.aborted) return;
          take();
          view.clear();
          report(error);
        },
      );
    },
    dispose() {
      loading?.abort();
      holding?.abort();
      player?.dispose();
      view.clear();
      remote.giveUp();
    },
  };
}
