import { expect } from "../harness/test.js";
import type { Film } from "./films.js";

export const entry = "tests/video/app.tsx";

/** Room for six frames, so that a tour must keep decoding, from all sorts of places. */
export const smallBudget = 6 * 96 * 64 * 4;

/** Mean levels of 255 by which browsers and ffmpeg may differ in how they scale up colour. */
export const tolerance = 2;

/** Stops just inside either end of a frame's share of progress, in turn. */
export function stopsAt({ edges }: Film, frames: number[]) {
  return frames.map((frame, turn) => {
    const within = turn % 2 ? 0.97 : 0.03;
    return { frame, progress: edges[frame] + within * (edges[frame + 1] - edges[frame]) };
  });
}

/** Both ends, a run forward and a run back across key frames, and jumps. With `thorough`, jumps to every frame. */
export function tourOf(film: Film, thorough = false) {
  const count = film.edges.length - 1;
  const jumps = Array.from({ length: thorough ? count : 2 }, (_, turn) => (5 + turn * 29) % count);
  return stopsAt(film, [count - 1, 0, 10, 11, 12, 25, 24, 23, 19, ...jumps]);
}

export const poll = <Value>(read: () => Value) => expect.poll(read, { intervals: [10, 20, 50, 100], timeout: 20_000 });
export const seen = (page) => page.evaluate(() => window.seen);
export const stats = (page) => page.evaluate(() => window.controls.getStats());
export const show = (page, props) => page.evaluate((all) => window.show(all), props);
export const move = (page, progress: number) => page.evaluate((to) => window.move(to), progress);
export const showAfresh = (page, props) => page.evaluate((all) => (window.clear(), window.show(all)), props);

/** Checks the canvas against ffmpeg's frames at each stop. */
export async function expectTour(page, name: string, stops) {
  const faults = await page.evaluate((args) => window.tour(...args), [name, stops, tolerance]);
  expect.soft(faults, name).toEqual([]);
}
