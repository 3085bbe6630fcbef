import fc from "fast-check";
import * as exported from "scrollreel/core";
import { expect, test } from "vitest";
import { progress } from "./arbitraries.js";

const core = { ...exported };
const { resolveEasing } = core;
const penner = Object.keys(core).filter((name) => /^(ease[A-Z]|linear)/.test(name));

test("the 31 Penner names run from 0 to 1, as exports and as strings", () => {
  expect(penner).toHaveLength(31);
  for (const name of penner) {
    expect(core[name](0), name).toBeCloseTo(0, 9);
    expect(core[name](1), name).toBeCloseTo(1, 9);
    for (const at of [0.1, 0.45, 0.8]) expect(resolveEasing(name)(at), name).toBe(core[name](at));
  }
});

test.each([
  ["easeInQuad", 0.5, 0.25],
  ["easeOutCubic", 0.5, 0.875],
  ["easeInOutQuart", 0.25, 0.03125],
  ["easeInSine", 2 / 3, 0.5],
  ["easeOutBounce", 0.5, 0.765625],
  ["easeInBack", 0.5, -0.0876975],
  ["ease", 0.5, 0.8024034],
  ["ease-in", 0.5, 0.3153568],
  ["ease-out", 0.5, 0.6846432],
  ["ease-in-out", 0.25, 0.1291619],
  ["step-start", 0.01, 1],
  ["step-end", 0.99, 0],
  ["steps(4)", 0.3, 0.25],
  ["steps(4, start)", 0.3, 0.5],
  ["steps(3, jump-none)", 0.5, 0.5],
  ["steps(3,jump-both)", 0, 0.25],
])("%s at %d is %d", (name, at, value) => expect(resolveEasing(name)(at)).toBeCloseTo(value, 5));

test("a cubic Bézier passes through the points of its curve", () => {
  fc.assert(
    fc.property(progress, progress, progress, progress, (x, y1, y2, t) => {
      const [x1, x2] = [0.1 + 0.8 * x, 0.9 - 0.5 * x];
      const point = (a, b) => 3 * (1 - t) ** 2 * t * a + 3 * (1 - t) * t * t * b + t ** 3;
      expect(resolveEasing(`cubic-bezier(${x1}, ${y1}, ${x2}, ${y2})`)(point(x1, x2))).toBeCloseTo(point(y1, y2), 5);
    }),
  );
});

test.each([
  "easeInFoo",
  "bouncy",
  "constructor",
  "",
  "steps(0)",
  "steps(2, middle)",
  "cubic-bezier(2,0,1,1)",
  "cubic-bezier(1)",
])("%j is refused", (name) => expect(() => resolveEasing(name)).toThrow(/^scrollreel: .*(easing|steps|bezier)/));
