import type { AtlasFrame } from "@scrollreel/atlas";
import { sameData } from "@scrollreel/core/internal";
import { isolate } from "@scrollreel/dom/internal";
import { createPlayer, type LoadedAtlas, type Player, type PlayerSettings } from "@scrollreel/media";
import { createSpriteView, playerEvents, type SpriteRequest, type ViewOptions } from "@scrollreel/media/internal";
import { createAtlasLoader } from "./atlas-loader.js";
import type { DeferredControls } from "./controls.js";

export interface SpriteInputs {
  request: SpriteRequest;
  settings: PlayerSettings;
  view: ViewOptions;
  manual: boolean;
  /** Whether its slide is out of sight. It goes back to its start then. */
  waiting: boolean;
  onLoad?(atlas: LoadedAtlas): void;
  onError?(error: Error): void;
}

/** The life of one sprite in the page. It runs outside React, so that neither loading nor playing renders anything. */
export interface MountedSprite {
  /** Loads the current request. The picture on show stays until the new one is ready. */
  load(): void;
  /** Applies the current inputs. */
  update(): void;
  dispose(): void;
}

/** Passes a player's events on, after those for where it starts, which the player itself does not emit. */
function relayEvents(player: Player, firstFrame: AtlasFrame | undefined, { events }: DeferredControls): void {
  for (const name of playerEvents) {
    player.on(name, (...args: unknown[]) => Reflect.apply(events.emit, undefined, [name, ...args]));
  }
  const { clip, frame, playing } = player.getState();
  events.emit("clip", clip);
  if (firstFrame) events.emit("frame", frame, firstFrame);
  if (playing) events.emit("play");
}

/** Sizes `element`, and paints in `art`, which is within it. */
export function mountSprite(
  element: HTMLElement,
  art: HTMLElement,
  controls: DeferredControls,
  inputs: () => SpriteInputs,
): MountedSprite {
  const view = createSpriteView(element, art);
  const loader = createAtlasLoader(handleLoad, handleFailedLoad);
  let player: Player | undefined;
  /** The inputs that the player last took. */
  let applied: SpriteInputs | undefined;
  let reportedError: string | undefined;

  function setStatus(status: "loading" | "ready" | "error"): void {
    if (element.dataset.status !== status) element.dataset.status = status;
  }

  function report(error: Error): void {
    setStatus("error");
    if (!player) controls.giveUp();
    // Once, or an `onError` that sets state would be called on the render that it caused.
    if (error.message === reportedError) return;
    reportedError = error.message;
    const onError = inputs().onError ?? console.error;
    isolate(() => onError(error));
  }

  function startPlayer(atlas: LoadedAtlas, { settings, manual }: SpriteInputs): void {
    let shown: AtlasFrame | undefined;
    function render(frame: AtlasFrame): void {
      shown = frame;
      view.show(frame, atlas, inputs().view);
    }
    const started = createPlayer(atlas, { ...settings, manual, renderer: { element, render } });
    player = started;
    relayEvents(started, shown, controls);
    controls.connect(started);
  }

  function stopPlayer(): void {
    player?.dispose();
    player = undefined;
  }

  function apply(atlas: LoadedAtlas, next: SpriteInputs): void {
    if (applied && (next.manual !== applied.manual || (next.waiting && !applied.waiting))) stopPlayer();
    if (player) player.set(next.settings);
    else startPlayer(atlas, next);
    const viewChanged = !applied || !sameData(next.view, applied.view);
    applied = next;
    if (viewChanged || reportedError !== undefined) player?.render();
  }

  function update(): void {
    if (!loader.atlas) return;
    try {
      apply(loader.atlas, inputs());
      reportedError = undefined;
      setStatus("ready");
    } catch (error) {
      report(error as Error);
    }
  }

  function handleLoad(atlas: LoadedAtlas): void {
    reportedError = undefined;
    update();
    if (!player) view.clear();
    isolate(() => inputs().onLoad?.(atlas));
  }

  function handleFailedLoad(error: Error): void {
    reportedError = undefined;
    view.clear();
    report(error);
  }

  return {
    update,
    load() {
      stopPlayer();
      controls.hold();
      setStatus("loading");
      loader.load(inputs().request);
    },
    dispose() {
      loader.dispose();
      player?.dispose();
      view.clear();
      controls.giveUp();
    },
  };
}
