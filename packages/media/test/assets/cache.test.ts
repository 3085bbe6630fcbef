import { expect, test, vi } from "vitest";
import { createCache } from "../../src/assets/cache.js";

const settle = () => new Promise((resolve) => setTimeout(resolve));

test("loads once, and frees with the last holder", async () => {
  const load = vi.fn(async (key, signal) => ({ key, signal }));
  const hold = createCache(load);
  const [a, b] = [new AbortController(), new AbortController()];
  const [first, second] = await Promise.all([hold("x", a.signal), hold("x", b.signal)]);
  expect(first).toBe(second);
  a.abort();
  await settle();
  expect(first.signal.aborted).toBe(false);
  b.abort();
  await settle();
  expect(first.signal.aborted).toBe(true);
  expect(await hold("x", new AbortController().signal)).not.toBe(first);
  expect(load).toHaveBeenCalledTimes(2);
});

test("a holder that leaves and returns at once keeps the request", async () => {
  const load = vi.fn(async (_, signal) => settle().then(() => signal));
  const hold = createCache(load);
  const gone = new AbortController();
  const abandoned = hold("x", gone.signal);
  gone.abort();
  const kept = hold("x", new AbortController().signal);
  await expect(abandoned).rejects.toMatchObject({ name: "AbortError" });
  expect((await kept).aborted).toBe(false);
  expect(load).toHaveBeenCalledOnce();
});

test("a failure is retried, and its holder leaving does not evict the retry", async () => {
  const load = vi.fn().mockRejectedValueOnce(new Error("down")).mockResolvedValue("up");
  const hold = createCache(load);
  const failed = new AbortController();
  await expect(hold("x", failed.signal)).rejects.toThrow("down");
  expect(await hold("x", new AbortController().signal)).toBe("up");
  failed.abort();
  await settle();
  await hold("x", new AbortController().signal);
  expect(load).toHaveBeenCalledTimes(2);
});
