import fc from "fast-check";
import { expect, test } from "vitest";
import { createPlan, phasesAt, valueAt } from "@scrollreel/core/internal";
import { keyframesOf } from "../src/keyframes/keyframes.js";

const marks = { inStart: 0, inEnd: 700, outStart: 2100, outEnd: 2800 };
const phase = fc.record({
  style: fc.record({ opacity: fc.array(fc.constantFrom(0, 0.5, 1), { minLength: 2, maxLength: 5 }) }),
  range: fc.constantFrom([0, 1], [0.25, 0.75]),
});
const plans = fc.record({ in: phase, out: phase }).map((animation) => createPlan(animation));

test("keyframes mixed linearly give the plan's own value", () => {
  fc.assert(
    fc.property(plans, fc.integer({ min: 1, max: 2799 }), (plan, position) => {
      const frames = keyframesOf(plan, "opacity", marks);
      const next = frames.findIndex((frame) => frame.position > position);
      const [{ position: from, value: start }, { position: to, value: end }] = [frames[next - 1], frames[next]];
      const mixed = start + ((end - start) * (position - from)) / (to - from);
      expect(mixed).toBeCloseTo(valueAt(plan, "opacity", phasesAt(position, marks)), 3);
    }),
  );
});

test("a run of one value keeps only its ends, and the keyframes still span the scene", () => {
  fc.assert(
    fc.property(plans, (plan) => {
      const frames = keyframesOf(plan, "opacity", marks);
      const values = frames.map(({ value }) => value);
      expect(values.filter((value, at) => value === values[at - 1] && value === values[at + 1])).toEqual([]);
      expect(frames[0].position).toBeLessThan(marks.inStart);
      expect(frames.at(-1).position).toBeGreaterThan(marks.outEnd);
    }),
  );
});

test("a step is taken at its very position, with room for a browser's rounding", () => {
  const plan = createPlan({ in: { style: { opacity: [0, 1] }, easing: "steps(4)", range: [0, 0.8] } });
  const frames = keyframesOf(plan, "opacity", marks);
  for (const step of [1, 2, 3, 4]) {
    const before = frames.findLast(({ position }) => position <= 140 * step - 0.05);
    const after = frames.find(({ position }) => position >= 140 * step + 0.05);
    expect([before.value, after.value]).toEqual([step / 4, step / 4]);
  }
});
