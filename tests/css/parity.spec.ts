import sharp from "sharp";
import { difference } from "../harness/pixels.js";
import { expect, test } from "./css-test.js";

/** Jumps in both directions, into each phase and onto its edges. */
const positions = {
  "a held page": [130, 1000, 400, 1190, 650, 310, 860, 1330],
  "a plain page": [400, 170, 590, 800, 330],
  "a short scene with its edges moved": [150, 560, 365, 290, 450],
  "a long scene": [250, 900, 500, 700, 400],
  "Animators that are their own scenes": [30, 430, 150, 330],
  pins: [0, 1350, 150, 400, 1000, 1700, 700, 1550],
  "pins in a scene": [0, 700, 450, 390, 850, 910, 1300],
  "a story under a header": [0, 500, 200, 900],
  "a sideways story": [0, 900, 300, 1500],
};

const clipOf = (picture: Buffer, box) => sharp(picture).extract(box).toBuffer();

/** The boxes of the cases that are on screen, and last the screen itself. */
function regions() {
  const boxes = [...document.querySelectorAll("[data-case]")].map((tile) => [
    tile.dataset.case,
    tile.getBoundingClientRect(),
  ]);
  return [...boxes, ["the screen", new DOMRect(0, 0, innerWidth, innerHeight)]].flatMap(([name, box]) => {
    const [left, top] = [box.left, box.top].map((edge) => Math.max(0, Math.round(edge)));
    const width = Math.min(innerWidth, Math.round(box.right)) - left;
    const height = Math.min(innerHeight, Math.round(box.bottom)) - top;
    return width >= 40 && height >= 40 ? [{ name, box: { left, top, width, height } }] : [];
  });
}

for (const [name, stops] of Object.entries(positions)) {
  test(`${name}: CSS alone paints what the script driver paints`, async ({ story, page, problems }) => {
    await story.openScripted(name);
    const expected = [];
    for (const position of stops) {
      await story.go(position);
      expected.push(await page.screenshot());
    }
    expect(await difference(expected[0], expected[1])).toBeGreaterThan(0.01);

    problems.length = 0;
    await story.openStatic(name, { react: name === "pins" ? 18 : 19 });
    const faults = [];
    for (const [index, position] of stops.entries()) {
      await story.go(position);
      const seen = await page.screenshot();
      for (const region of await page.evaluate(regions)) {
        const share = await difference(await clipOf(seen, region.box), await clipOf(expected[index], region.box));
        if (share > (region.name === "the screen" ? 0.002 : 0.04))
          faults.push(`${region.name} at ${position}: ${share.toFixed(3)}`);
      }
    }
    expect(faults).toEqual([]);
    expect(problems).toEqual([]);
  });
}
