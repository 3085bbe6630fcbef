import { drivers, expect, test } from "../scroll/driver.js";

const entry = "tests/paint/fixtures/grid.tsx";
const overshoot = "cubic-bezier(0.3, -0.8, 0.6, 1.8)";

for (const driver of drivers) {
  test(`every pair of values is mixed as a Web Animation mixes it: ${driver}`, async ({ story, page, problems }) => {
    await story.open("grid", undefined, {}, { entry });
    for (const easing of ["linear", overshoot]) {
      await story.show("Reference", { driver, easing });
      for (const share of [0.2, 0.85, 0.4, 1, 0.6, 0]) {
        await story.go(share * 1000);
        expect(await page.evaluate((at) => unlikeTheBrowser(at), share), easing).toEqual([]);
      }
    }
    expect(problems).toEqual([
      expect.stringMatching(/filter cannot mix "blur\(1px\)" with "sepia\(1\)", so it jumps halfway/),
      expect.stringMatching(/width cannot mix "auto"/),
      expect.stringMatching(/border cannot mix/),
    ]);
  });
}

test("the same holds under any progress @quick", async ({ story, page }) => {
  await story.open("grid", undefined, {}, { entry });
  for (const progress of [0.3, 0, 0.7, 1]) {
    await story.show("Reference", { progress, easing: "linear" });
    expect(await page.evaluate((at) => unlikeTheBrowser(at), progress)).toEqual([]);
  }
});
