// Seeded random animations, as plain data.
import fc from "fast-check";
import * as core from "../../packages/core/src/index.js";

const whole = (min, max) => fc.integer({ min, max });
const tenths = (min, max) => whole(min * 10, max * 10).map((value) => value / 10);
const call = (preset, ...args) => fc.tuple(...args).map((values) => preset(...values));

const opacity = tenths(-1, 2);
const scale = tenths(0, 2);
const length = fc.oneof(whole(-20, 20), fc.constantFrom("1rem", "-30%", "calc(1em - 20%)"));
const colour = fc.constantFrom("red", "#08f", "transparent", "rgb(0 120 0 / 0.6)", "oklch(0.6 0.2 300)", "gold");
const frames = (value) => fc.array(value, { minLength: 2, maxLength: 3 });

const styles = fc.oneof(
  fc.record({ opacity: frames(opacity) }),
  fc.record({ backgroundColor: frames(colour) }),
  fc.record({ rotate: frames(whole(-90, 90)), y: frames(whole(-15, 15)) }),
  fc.record({ scale: frames(scale) }),
  fc.record({ borderRadius: frames(fc.constantFrom(0, 6, "50%")) }),
  fc.record({ filter: frames(fc.constantFrom("none", "brightness(0.3)", "brightness(180%)")) }),
  fc.record({ boxShadow: frames(fc.constantFrom("none", "0 4px 6px #000", "5px 0 0 2px red")) }),
  fc.record({ clipPath: frames(fc.constantFrom("inset(0)", "inset(10% 30%)", "inset(8px 0 0 round 9px)")) }),
);
const phase = fc.constantFrom("in", "hold", "out", "through");

const onePhase = fc.oneof(
  call(core.FadeIn, opacity, opacity),
  call(core.FadeIn),
  call(core.FadeOut, opacity, opacity),
  call(core.MoveIn, length, length),
  call(core.MoveOut, length, length),
  call(core.ZoomIn, scale),
  call(core.ZoomOut, fc.constant(1), scale),
  call(core.Parallax, length, length),
  call(core.Rotate, whole(-90, 0), whole(0, 200)),
  call(core.Reveal, fc.constantFrom("left", "top", "center")),
  { weight: 5, arbitrary: fc.tuple(phase, styles).map(([name, style]) => ({ [name]: { style } })) },
);
const preset = fc.oneof(
  { weight: 6, arbitrary: onePhase },
  call(core.Fade),
  call(core.Fade, opacity, opacity),
  call(core.Move, length, length),
  call(core.Zoom, scale),
  call(core.Blur, whole(1, 6)),
);

const easing = fc.constantFrom(
  "linear",
  "ease",
  "easeOutBack",
  "easeInOutBack",
  "easeOutElastic",
  "easeOutBounce",
  "steps(3)",
);
const range = fc.constantFrom([0, 1], [0, 0.5], [0.25, 0.75], [0.5, 1]);
const timed = fc.oneof(preset, call(core.retime, preset, fc.record({ easing, range })));
const batched = fc.array(timed, { minLength: 1, maxLength: 3 }).map((all) => core.batch(...all));

const animation = fc.oneof(
  { weight: 5, arbitrary: batched },
  call(core.stagger, batched, whole(0, 2), fc.constant(3)),
  call(core.chain, timed, whole(0, 2), timed),
  call(core.batch, timed, call(core.when, fc.constantFrom("(min-width: 500px)", "(max-width: 500px)"), timed)),
);

export function randomAnimations(count: number) {
  return fc.sample(animation, { numRuns: count, seed: Number(process.env.SEED ?? 10), unbiased: true });
}
