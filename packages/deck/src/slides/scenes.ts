import type { Phases, Source } from "@scrollreel/core";
import { clamp } from "@scrollreel/core/internal";
import { combine } from "@scrollreel/dom/internal";
import type { Player } from "../model/player.js";
import { holdAt } from "../model/schedule.js";
import { beatsOf, type SlideRecord } from "../model/slide-record.js";

/** The shares of `through` that the entrance and the exit each take. */
const EDGE = 0.2;

/** A slide as a picture: arrived, not leaving, and midway `through`, where an animation that comes and goes is visible. */
export function stillScene(hold: number): Source<Phases> & { still: true } {
  const phases = { in: 1, hold: clamp(hold), out: 0, through: 0.5 };
  return { get: () => phases, subscribe: () => () => {}, still: true };
}

function samePhases(a: Phases, b: Phases): boolean {
  return a.in === b.in && a.hold === b.hold && a.out === b.out && a.through === b.through;
}

/** The phases of a slide that is being presented. */
export function liveScene({ store, within }: Player, record: SlideRecord): Source<Phases> {
  let phases: Phases | undefined;

  function get(): Phases {
    const { current, step } = store.getState();
    const beats = beatsOf(record);
    if (current === record) record.hold = holdAt(beats, step, within.get());
    const { hold } = record;
    const entrance = clamp(1 + record.offset.get());
    const out = clamp(record.offset.get());
    // A slide that only waits has no time to spread `through` over, so it rests in the middle.
    const rest = beats.length === 1 && beats[0] === Infinity ? 0.5 : EDGE + (1 - 2 * EDGE) * hold;
    const through = entrance * rest + out * (1 - rest);
    const next = { in: entrance, hold, out, through };
    if (!phases || !samePhases(phases, next)) phases = next;
    return phases;
  }

  return {
    get,
    subscribe(listener) {
      let last = get();
      const check = (): void => {
        const next = get();
        if (next === last) return;
        last = next;
        listener();
      };
      return combine(record.offset.on("change", check), store.subscribe(check), within.subscribe(check));
    },
  };
}
