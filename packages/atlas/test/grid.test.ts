import fc from "fast-check";
import { gridAtlas } from "scrollreel/core";
import { expect, test } from "vitest";

const corners = ({ frames }) => frames.map(({ sheet, x, y }) => `${sheet}:${x},${y}`).join(" ");
const image = { url: "a.png", width: 30, height: 20 };

test("any two of image size, cell size and cell count give the same grid", () => {
  const [some, few] = [fc.integer({ min: 1, max: 9 }), fc.nat(5)];
  const property = fc.property(
    some,
    some,
    some,
    some,
    few,
    few,
    (frameWidth, frameHeight, columns, rows, offset, gap) => {
      const [width, height] = [offset + columns * (frameWidth + gap) - gap, offset + rows * (frameHeight + gap) - gap];
      const sized = { image: { url: "a", width, height }, offset, gap };
      const { frames } = gridAtlas({ image: "a", offset, gap, frameWidth, frameHeight, columns, rows });
      expect(frames.at(-1)).toMatchObject({ x: width - frameWidth, y: height - frameHeight });
      expect(gridAtlas({ ...sized, frameWidth, frameHeight }).frames).toEqual(frames);
      expect(gridAtlas({ ...sized, columns, rows }).frames).toEqual(frames);
    },
  );
  fc.assert(property);
});

test.each([
  [{ image, columns: 3, count: 4 }, "0:0,0 0:10,0 0:20,0 0:0,10"],
  [{ image, count: 3 }, "0:0,0 0:10,0 0:20,0"],
  [{ image, columns: 3, rows: 2, count: 3, order: "columns" }, "0:0,0 0:0,10 0:10,0"],
  [{ image: [image, image], columns: 2, rows: 1, count: 3 }, "0:0,0 0:15,0 1:0,0"],
  [{ image, frameWidth: 12, frameHeight: 20 }, "0:0,0 0:12,0"],
  [{ image: "a", frameWidth: 5, frameHeight: 5, count: 2, offset: { y: 7 }, gap: { x: 1 } }, "0:0,7 0:6,7"],
  [{ image: { url: "a", width: 32, height: 3 }, columns: 3, offset: { x: 1 } }, "0:1,0 0:11,0 0:21,0"],
])("%j", (options, expected) => expect(corners(gridAtlas(options))).toBe(expected));

test("an action for each row", () => {
  const clips = { idle: { row: 0, count: 2 }, run: { row: 1, duration: 50 }, hit: { frames: [2, 0], repeat: 1 } };
  const atlas = gridAtlas({ image, columns: 3, duration: 90, clips });
  expect(atlas.clips.map(({ frames }) => frames.join())).toEqual(["0,1", "3,4,5", "2,0"]);
  expect(atlas.frames.map(({ duration }) => duration)).toEqual([90, 90, 90, 50, 50, 50]);
});

test.each([
  [{ image: "a.png", columns: 2 }, "needs frameWidth"],
  [{ image, frameWidth: 0 }, "frameWidth is 0"],
  [{ image, columns: 1.5 }, "whole number"],
  [{ image, frameWidth: 16, columns: 2 }, "do not fit in a.png"],
  [{ image, columns: 2, rows: 2, count: 5 }, "a.png has 4 cells"],
  [{ image, columns: 2, rows: 2, clips: { run: { row: 2 } } }, 'clip "run" is outside'],
  [{ image: "a", frameWidth: 1, frameHeight: 1, columns: 1e9 }, "more than 100000"],
  [{ image: [] }, "needs an image"],
])("refuses %j", (options, message) => expect(() => gridAtlas(options)).toThrow(message));
