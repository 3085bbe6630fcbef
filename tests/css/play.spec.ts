// The row of tiles lies at 1000, and the viewport is 400 tall.
import { engines } from "../engines/browsers.js";
import { serve } from "../harness/server.js";
import { frames } from "../harness/test.js";
import { screenOf } from "../paint/screen.js";
import { expect, markupOf, test } from "./css-test.js";

const opacitiesOf = (ids) =>
  ids.map((id) => Number(Number(getComputedStyle(document.getElementById(id)).opacity).toFixed(1)));

test("play waits for its element to come into view, and leaves the other phases to the scroll @quick", async ({
  story,
  page,
}) => {
  const sees = (expected) =>
    expect.poll(() => page.evaluate(opacitiesOf, Object.keys(expected))).toEqual(Object.values(expected));
  await story.openStatic("played");
  await sees({ first: 0.5, once: 0, again: 0, leaves: 0, foot: 0 });
  await story.go(610);
  await sees({ once: 1, again: 1, leaves: 1, wrapped: 1, foot: 0 });
  expect((await screenOf(page)).at(40, 395)).toEqual([0, 0, 0]);
  await story.go(1040);
  await sees({ once: 1, leaves: 0.5 });
  expect((await page.locator("#leaves").boundingBox()).y).toBeCloseTo(-40 + 40 - (80 * 440) / 480, 0);
  await story.go(0);
  await sees({ once: 1, again: 0 });
  await story.go(9999);
  await sees({ foot: 1 });
});

test("play is never left hidden: after a jump past it, under the focus, in print or under reduced motion", async ({
  story,
  page,
}) => {
  const opacity = async (id) => (await page.evaluate(opacitiesOf, [id]))[0];
  await story.openStatic("played");
  for (const media of [{ media: "print" }, { media: "screen", reducedMotion: "reduce" }]) {
    await page.emulateMedia(media);
    expect(await opacity("once")).toBe(1);
  }
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await story.go(2000);
  await expect.poll(() => opacity("once")).toBe(1);
  await page.evaluate(() => once.focus());
  await frames(page);
  expect(await page.evaluate(() => [once.matches(":focus-visible"), getComputedStyle(once).opacity])).toEqual([
    true,
    "1",
  ]);
  expect(await page.evaluate(() => (once.blur(), getComputedStyle(once).opacity)), "it does not play again").toBe("1");
});

for (const [name, { start, missing }] of Object.entries(engines)) {
  test(`${name}: without animation triggers, play shows all at once`, async () => {
    test.skip(missing.length > 0, `needs ${missing.join(", ")}`);
    test.slow();
    const site = await serve({
      routes: { "/": `<!doctype html><body style="margin:0">${await markupOf("played", {}, 19)}` },
    });
    const browser = await start();
    try {
      await browser.goto(site.url);
      const waits = await browser.run(() => CSS.supports("animation-trigger", "none"));
      await expect
        .poll(() => browser.run(opacitiesOf, ["first", "once", "foot"]))
        .toEqual(waits ? [0.5, 0, 0] : [0.5, 1, 1]);
    } finally {
      await browser.close();
      site.close();
    }
  });
}
