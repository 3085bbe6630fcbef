import { expect, test } from "vitest";
import { untilAborted } from "../../src/video/decode/until-aborted.js";

const never = new Promise(() => {});

test("waiting ends whether the signal aborts later or has aborted already", async () => {
  const later = new AbortController();
  const waiting = untilAborted(never, later.signal);
  later.abort();
  await expect(waiting).resolves.toBeUndefined();
  await expect(untilAborted(never, AbortSignal.abort())).resolves.toBeUndefined();
});
