import { drivers, expect, test } from "./driver.js";

// 599 must not be next to 601: the fade that shows a render to be done is the same at both.
const positions = [0, 1337, 150, 1800, 601, 600, 599, 1200, 1, 900, 1799, 300, 1500, 37, 1170];

const survey = () =>
  Object.fromEntries(
    [...document.querySelectorAll("[data-probe]")]
      .filter((probe) => probe.getClientRects().length)
      .map((probe) => {
        const { x, y, width, height } = probe.parentElement.getBoundingClientRect();
        return [probe.dataset.probe, { x, y, width, height, opacity: +getComputedStyle(probe.parentElement).opacity }];
      }),
  );

for (const [driver, react] of [...drivers.map((name) => [name, 19]), ["native", 18]]) {
  test(`shows what react-scroll-motion shows: ${driver} driver, React ${react}`, async ({ story, page, problems }) => {
    await story.open("parity", "Story", { library: "theirs" }, { react });
    const expected = [];
    for (const position of positions) {
      await story.go(position);
      // It renders through React state, which can lag the scroll by a frame or more.
      const wanted = (position % 600) / 600;
      const name = `${Math.floor(position / 600)} fade`;
      await expect.poll(async () => (await page.evaluate(survey))[name]?.opacity).toBeCloseTo(1 - wanted, 3);
      expected.push(await page.evaluate(survey));
    }

    problems.length = 0;
    await story.open("parity", "Story", { library: "ours", driver }, { react });
    const faults = [];
    for (const [index, position] of positions.entries()) {
      await story.go(position);
      const seen = await page.evaluate(survey);
      expect(Object.keys(expected[index]).length).toBeGreaterThan(30);
      for (const [name, theirs] of Object.entries(expected[index])) {
        for (const [key, value] of Object.entries(theirs)) {
          if (!(Math.abs(seen[name][key] - value) <= (key === "opacity" ? 0.01 : 1)))
            faults.push(`at ${position}, ${name} has ${key} ${seen[name][key]}, not ${value}`);
        }
      }
    }
    expect(faults.slice(0, 20)).toEqual([]);
    expect(await page.evaluate(() => document.getAnimations().length > 0)).toBe(driver === "native");
    expect(problems).toEqual([]);
  });
}
