import type { Player, PlayerControls, PlayerEvents, PlayerState } from "@scrollreel/dom";
import { createEmitter, playerEvents, type Emitter } from "@scrollreel/dom/internal";

export interface SpriteControls extends PlayerControls {
  /** Nothing until the sprite has loaded. */
  getState(): PlayerState | undefined;
  /** Loads again after a failure. */
  retry(): void;
}

/** A sprite's element, with its controls on it as on a video. */
export interface SpriteElement extends HTMLSpanElement, SpriteControls {}

/** Controls that outlive any one player. */
export interface Remote {
  controls: Omit<SpriteControls, "retry">;
  events: Emitter<PlayerEvents>;
  /** Hands over the commands that were waiting. */
  connect(player: Player): void;
  /** Makes commands wait for the next player. */
  hold(): void;
  /** Drops the waiting commands and those to come, until the next `hold` or `connect`. */
  giveUp(): void;
}

const commands = [
  "play",
  "queue",
  "pause",
  "toggle",
  "stop",
  "reverse",
  "goTo",
  "stepBy",
  "seek",
  "playTo",
  "wait",
] as const;

export function createRemote(): Remote {
  const events = createEmitter<PlayerEvents>(playerEvents);
  let player: Player | undefined;
  let waiting: (() => void)[] | undefined = [];

  function flush(): void {
    const due = waiting;
    waiting = undefined;
    due?.forEach((run) => run());
  }

  const forward =
    (name: (typeof commands)[number]) =>
    (...args: unknown[]): unknown => {
      const run = (): unknown => (player ? Reflect.apply(player[name], player, args) : false);
      if (player) return run();
      const result = new Promise((resolve, reject) => {
        const settle = (): void => {
          try {
            resolve(run());
          } catch (error) {
            reject(error);
          }
        };
        if (waiting) waiting.push(settle);
        else settle();
      });
      // Only these two promise anything. An effect that returns `ref.current.play()` must not get a promise.
      return name === "playTo" || name === "wait" ? result : void result.catch(console.error);
    };

  return {
    events,
    controls: {
      ...(Object.fromEntries(commands.map((name) => [name, forward(name)])) as unknown as PlayerControls),
      on: events.on,
      tick: (ms) => player?.tick(ms),
      getState: () => player?.getState(),
    },
    connect(next) {
      player = next;
      flush();
    },
    hold() {
      player = undefined;
      waiting ??= [];
    },
    giveUp() {
      player = undefined;
      flush();
    },
  };
}
