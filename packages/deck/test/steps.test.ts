import { expect, test } from "vitest";
import { numberSteps } from "../src/steps/numbering.js";

const wait = Infinity;

test.each([
  ["in turn", [{}, { count: 3 }, {}], [1, 2, 5], [wait, wait, wait, wait, wait]],
  ["out of order and together", [{ at: 2 }, {}, { at: 1 }], [2, 1, 1], [wait, wait]],
  ["a step that only hides", [{ at: 1, until: 2, duration: 50 }], [1], [50, 50]],
  ["an entrance times its step before an exit", [{ at: 0, until: 1, duration: 50 }, {}], [0, 1], [wait]],
  ["the shorter of two durations", [{ at: 1, duration: 90 }, { at: 1, duration: 30 }, {}], [1, 1, 1], [30]],
  ["a number that nothing uses", [{ at: 2, duration: 10 }], [2], [wait, 10]],
  ["an exit before the entrance", [{ at: 1, until: 1 }], [1], [wait]],
])("steps are numbered: %s", (_, claims, firsts, durations) => {
  const numbering = numberSteps(claims.map((claim) => ({ count: 1, ...claim })));
  expect([...numbering.firsts.values()]).toEqual(firsts);
  expect(numbering.durations).toEqual(durations);
});
