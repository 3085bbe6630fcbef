import type { Phases, Source } from "@scrollreel/core";
import { clamp } from "@scrollreel/core/internal";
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
    const same = phases?.in === entrance && phases.hold === hold && phases.out === out && phases.through === through;
    return same ? phases! : (phases = { in: entrance, hold, out, through });
  }

  return {
    get,
    subscribe(listener) {
      let last = get();
      const check = (): void => {
        if (last !== (last = get())) listener();
      };
      const stops = [record.offset.on("change", check), store.subscribe(check), within.subscribe(check)];
      return () => stops.forEach((stop) => stop());
    },
  };
}
