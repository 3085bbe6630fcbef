import { expect, test } from "vitest";
import { staleWorkers } from "../../../../scripts/workers.mjs";

test("the workers' generated text matches their source", async () => {
  const stale = (await staleWorkers()).map(({ path }) => path);
  expect(stale, "Run: node scripts/workers.mjs").toEqual([]);
}, 30_000);
