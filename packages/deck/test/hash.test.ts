import fc from "fast-check";
import { expect, test } from "vitest";
import { readHash, writeHash } from "../src/page/hash.js";

const position = fc.record({ slide: fc.nat(999), step: fc.nat(9) });

test("each deck reads back what it wrote, whatever its name and whatever the hash held", () => {
  fc.assert(
    fc.property(fc.string(), fc.string({ minLength: 1 }), position, position, (before, name, first, second) => {
      const hash = writeHash(writeHash(`#${before}`, name, second), "", first);
      expect([readHash(hash, ""), readHash(hash, name)]).toEqual([first, second]);
    }),
  );
});

test("a hash counts slides from 1, may name one, and leaves anchors alone", () => {
  expect(writeHash("#tour/2", "", { slide: 2, step: 1 })).toBe("#/3/1&tour/2");
  expect(readHash("#/pr%C3%A9cis/2", "")).toEqual({ slide: "précis", step: 2 });
  expect(readHash("#2024-report", "")).toBeUndefined();
});
