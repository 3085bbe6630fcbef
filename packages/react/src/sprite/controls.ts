import { isolate } from "@scrollreel/dom/internal";
import type { Player, PlayerControls, PlayerEvents, PlayerState } from "@scrollreel/media";
import { createEmitter, playerEvents, type Emitter } from "@scrollreel/media/internal";

export interface SpriteControls extends PlayerControls {
  /** Nothing until the sprite has loaded. */
  getState(): PlayerState | undefined;
  /** Loads again after a failure. */
  retry(): void;
}

/** A sprite's element, with its controls on it as on a video. */
export interface SpriteElement extends HTMLSpanElement, SpriteControls {}

/** Controls that outlive any one player. Commands given while there is none wait for it. */
export interface DeferredControls {
  controls: Omit<SpriteControls, "retry">;
  events: Emitter<PlayerEvents>;
  /** Hands over the commands that were waiting. */
  connect(player: Player): void;
  /** Makes commands wait for the next player. */
  hold(): void;
  /** Drops the waiting commands and those to come, until the next `hold` or `connect`. */
  giveUp(): void;
}

/** A command, which gets no player if the sprite failed to load or was unmounted. */
type Command = (player: Player | undefined) => void;

export function createDeferredControls(): DeferredControls {
  const events = createEmitter<PlayerEvents>(playerEvents);
  let player: Player | undefined;
  /** Set while a player is expected. */
  let waiting: Command[] | undefined = [];

  function runWaiting(): void {
    const due = waiting ?? [];
    waiting = undefined;
    // Their callers have long returned, so an error can only be logged.
    for (const command of due) isolate(() => command(player));
  }

  function send(command: Command): void {
    if (waiting) waiting.push(command);
    else command(player);
  }

  /** For the commands that promise an outcome. Without a player it is false. */
  function request(command: (player: Player) => Promise<boolean>): Promise<boolean> {
    if (player) return command(player);
    return new Promise((resolve, reject) => {
      send((ready) => {
        try {
          resolve(ready ? command(ready) : false);
        } catch (error) {
          reject(error);
        }
      });
    });
  }

  return {
    events,
    controls: {
      play: (clip, options) => send((ready) => ready?.play(clip, options)),
      queue: (clip, options) => send((ready) => ready?.queue(clip, options)),
      pause: () => send((ready) => ready?.pause()),
      toggle: () => send((ready) => ready?.toggle()),
      stop: () => send((ready) => ready?.stop()),
      reverse: (reversed) => send((ready) => ready?.reverse(reversed)),
      goTo: (frame) => send((ready) => ready?.goTo(frame)),
      stepBy: (steps) => send((ready) => ready?.stepBy(steps)),
      seek: (progress) => send((ready) => ready?.seek(progress)),
      playTo: (frame) => request((ready) => ready.playTo(frame)),
      wait: (ms) => request((ready) => ready.wait(ms)),
      tick: (ms) => player?.tick(ms),
      getState: () => player?.getState(),
      on: events.on,
    },
    connect(next) {
      player = next;
      runWaiting();
    },
    hold() {
      player = undefined;
      waiting ??= [];
    },
    giveUp() {
      player = undefined;
      runWaiting();
    },
  };
}
