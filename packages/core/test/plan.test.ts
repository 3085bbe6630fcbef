import { expect, test } from "vitest";
import { FadeIn, stagger } from "../src/index.js";
import { createPlan } from "../src/internal.js";

test.each([600, 5000])("%i siblings with inline animations keep their plans through a render", (count) => {
  const render = (before = []) =>
    Array.from({ length: count }, (_, n) => createPlan(stagger(FadeIn(), n, count), {}, before[n]));
  const first = render();
  expect(new Set(first).size).toBe(count);
  expect(render(first).filter((plan, n) => plan !== first[n])).toEqual([]);
});

test("equal data shares a plan, until a thousand others have come after it", () => {
  const plan = createPlan(FadeIn(0.123));
  const addOthers = (from) => Array.from({ length: 600 }, (_, n) => createPlan(FadeIn(0, from + n)));
  addOthers(0);
  expect(createPlan(FadeIn(0.123))).toBe(plan);
  addOthers(600);
  expect(createPlan(FadeIn(0.123))).not.toBe(plan);
});

test("a function is never taken for an earlier one", () => {
  const planOf = (opacity, previous) => createPlan({ in: { style: { opacity: () => opacity } } }, {}, previous);
  expect(planOf(0.7, planOf(0.2)).tracks.get("opacity")[0].at(0)).toBe(0.7);
});
