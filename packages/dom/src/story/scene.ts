// A scene: a block whose trip through its scroller is measured, as a source of phases.
import type { SceneSource } from "../drivers/progress-source.js";
import { followTargets } from "../navigation/targets.js";
import { combine, type Cleanup } from "../platform/cleanup.js";
import { createValue } from "../platform/value.js";
import { stateAt, type Layout, type SceneState } from "../scroll/layout.js";
import { measure, type Placement } from "../scroll/measure.js";
import { positionOf, track } from "../scroll/tracker.js";
import { showDebug } from "./debug.js";
import { warnOfOptions } from "./misuse.js";

/** Smoothing counts one display frame for its first step, however long the page stood still before. */
const FRAME_MS = 16;
/** A smaller lag is made up at once. */
const SETTLED = 0.1;

/** A value that trails its target. */
interface Smoother {
  /** Moves on by the time since the last step. The result equals `target` once it has caught up. */
  step(target: number): number;
  /** Makes the next step arrive at once. */
  reset(): void;
}

/** `lagMs` is the time in which it makes up 63% of the distance, at any frame rate. */
function createSmoother(lagMs: number): Smoother {
  let value: number | undefined;
  let steppedAt: number | undefined;
  return {
    step(target) {
      const now = performance.now();
      const elapsed = steppedAt === undefined ? FRAME_MS : now - steppedAt;
      const lag = ((value ?? target) - target) * Math.exp(-elapsed / lagMs);
      const settled = Math.abs(lag) < SETTLED;
      value = settled ? target : target + lag;
      steppedAt = settled ? undefined : now;
      return value;
    },
    reset() {
      value = undefined;
    },
  };
}

export interface Scene extends SceneSource {
  initialState: SceneState;
  /** Follows an element until the returned function is called. */
  attach(element: Element, options: Placement): Cleanup;
}

/** `through` is how far along the scene is until it is measured. */
export function createScene(through = 0.5): Scene {
  const initialState: SceneState = { in: 1, hold: 0, out: 0, through };
  const [state, setState] = createValue(initialState);
  const [announced, setAnnounced] = createValue(initialState);
  const announce = (): void => setAnnounced(state.get());

  function attach(element: Element, options: Placement): Cleanup {
    if (process.env.NODE_ENV !== "production") warnOfOptions(options);
    const { smooth = 0 } = options;
    const smoother = smooth > 0 ? createSmoother(smooth) : undefined;

    function update(layout: Layout | undefined): boolean {
      if (!layout) {
        smoother?.reset();
        setState(initialState);
        return false;
      }
      const position = positionOf(layout);
      const shown = smoother ? smoother.step(position) : position;
      setState(stateAt(layout, shown, position, state.get()));
      return shown !== position;
    }

    // The state outlives a change of options, so that an equal layout rebuilds nothing.
    return combine(
      track({ element, measure: () => measure(element, options, state.get()), update, announce }),
      followTargets(element),
      process.env.NODE_ENV !== "production" && options.debug && showDebug(element, announced),
    );
  }

  return { get: state.get, subscribe: announced.subscribe, subscribeEarly: state.subscribe, initialState, attach };
}
