import type { Page } from "@playwright/test";
import { FRAME_MS } from "../harness/time.js";
import { currentSlide, expect, expectAt, press, test } from "./deck-test.js";

const frozen = { frozen: true };

/** The sheets on show, in slide order. */
const sheets = (page: Page) =>
  page.locator("[data-deck=slot]:not([hidden])>[data-deck=sheet]").evaluateAll((all) =>
    all.map((sheet) => ({
      x: Math.round(sheet.getBoundingClientRect().x),
      opacity: +getComputedStyle(sheet).opacity,
      filter: sheet.style.filter,
    })),
  );
const atRest = [{ x: 0, opacity: 1, filter: "" }];

test("slides travel side by side, turn round where they are, and settle after fast keys @quick", async ({
  page,
  show,
  problems,
}) => {
  await show("talk", { transition: "slide" }, frozen);
  await press(page, "ArrowRight");
  expect((await sheets(page)).map(({ x }) => x)).toEqual([0, 1000]);
  // To a frame exactly, since a slide that turns between two first goes on to where it is due.
  await page.clock.runFor(12 * FRAME_MS);
  const midway = await sheets(page);
  expect(midway[0].x).toBeLessThan(-100);
  expect(midway[1].x - midway[0].x).toBeCloseTo(1000, -1);
  await press(page, "ArrowLeft");
  expect(await sheets(page)).toEqual(midway);
  await page.clock.runFor(6 * FRAME_MS);
  expect((await sheets(page))[0].x).toBeGreaterThan(midway[0].x);
  for (const key of ["End", "ArrowLeft", "Home", "ArrowRight", "ArrowRight"]) {
    await page.clock.runFor(48);
    await press(page, key);
    expect(await sheets(page)).toHaveLength(2);
  }
  await page.clock.runFor(600);
  expect(await sheets(page)).toEqual(atRest);
  await expect(currentSlide(page)).toContainText("Three");
  await press(page, "ArrowLeft", "o");
  await expect(page.locator("[data-deck=sheet]")).toHaveCount(5);
  expect((await sheets(page)).filter(({ x }) => x < 0 || x > 1000)).toEqual([]);
  expect(problems).toEqual([]);
});

test("a transition of your own plays, and under reduced motion becomes a fade", async ({ page, show }) => {
  const transition = {
    initial: { x: 400, filter: "blur(8px)" },
    exit: { opacity: 0 },
    transition: { duration: 0.64, ease: "linear" },
  };
  await show("talk", { transition }, frozen);
  await press(page, "ArrowRight");
  await page.clock.runFor(320);
  const [old, fresh] = await sheets(page);
  expect(old.opacity).toBeCloseTo(0.5, 1);
  expect(fresh).toEqual({ x: expect.closeTo(200, -1.5), opacity: 1, filter: expect.stringMatching(/^blur\([34]/) });
  await page.clock.runFor(400);
  expect(await sheets(page)).toEqual(atRest);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await press(page, "ArrowRight");
  await page.clock.runFor(200);
  const calm = await sheets(page);
  expect(calm.map(({ x, filter }) => [x, filter])).toEqual([
    [0, ""],
    [0, ""],
  ]);
  expect(calm[0].opacity + calm[1].opacity).toBeCloseTo(1);
  expect(calm[1].opacity).toBeLessThan(0.9);
});

test("a shared element moves between slides at any scale, and can be called back @quick", async ({ page, show }) => {
  await show("shared", { transition: "slide", style: { width: 640 } }, frozen);
  const box = async (index: number) =>
    Object.values(await page.getByTestId(`box${index}`).boundingBox()).map(Math.round);
  await press(page, "ArrowRight");
  expect(await box(1)).toEqual([0, 0, 50, 50]);
  await page.clock.runFor(200);
  const midway = await box(1);
  expect(midway[0]).toBeGreaterThan(50);
  expect(midway[0]).toBeLessThan(350);
  expect(await box(0)).toEqual(midway);
  await press(page, "ArrowLeft");
  expect(await box(0)).toEqual(midway);
  await press(page, "ArrowRight");
  await page.clock.runFor(600);
  await expectAt(page, "1.0");
  expect(await box(1)).toEqual([400, 200, 150, 100]);
});

test("a slide still leaves after the overview has been open", async ({ page, show }) => {
  await show("talk");
  await press(page, "o", "Escape", "ArrowRight");
  await expectAt(page, "1.0");
  await expect.poll(() => sheets(page)).toEqual(atRest);
});
