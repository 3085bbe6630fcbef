import { frames } from "../harness/test.js";
import { freezeTime } from "../harness/time.js";
import { expect, test as base } from "../scroll/driver.js";
import { screenOf } from "./screen.js";

const entry = "tests/paint/fixtures/play.tsx";
const about = (...values) => values.map((value) => expect.closeTo(value, 1));

/** Waits for the browser's reports of what is in view, which take real time. */
const observed = (page) =>
  page.evaluate(
    () =>
      new Promise((done) => {
        const observer = new IntersectionObserver(() => done(observer.disconnect()));
        observer.observe(document.body);
      }),
  );

/** A page whose time passes only when the test says so. */
const test = base.extend({
  frozen: async ({ story, page }, provide) => {
    await freezeTime(page);
    await story.open("play", undefined, {}, { entry });
    const frozen = {
      async show(name, props = {}) {
        await page.evaluate(([n, p]) => window.show(n, p), [name, props]);
        await observed(page);
        await page.clock.runFor(16);
      },
      async go(top) {
        const scroll = (to) =>
          new Promise((done) => (addEventListener("scroll", () => done(0), { once: true }), scrollTo(0, to)));
        await page.evaluate(scroll, top);
        await observed(page);
        await page.clock.runFor(16);
      },
      async after(ms, ...ids) {
        await page.clock.runFor(ms);
        return Promise.all(ids.map(story.opacity));
      },
    };
    await provide(frozen);
  },
});

for (const name of ["Page", "InScene"]) {
  test(`an entrance plays once, when its element comes into view: ${name} @quick`, async ({
    frozen,
    story,
    page,
    problems,
  }) => {
    const row = ["middle", "distant", "drifting", "card0", "card1"];
    await frozen.show(name);
    expect(await frozen.after(484, "first", "middle")).toEqual(about(0.5, 0));
    await frozen.go(400);
    expect(await frozen.after(2000, "first", ...row)).toEqual([1, 0, 0, 0, 0, 0]);
    await frozen.go(750);
    expect(await frozen.after(250, ...row)).toEqual(about(0.25, 0.25, 0.25, 0.5, 0));
    expect((await screenOf(page)).at(50, 300)[0]).toBeCloseTo(191, -1.3);
    await frozen.after(800);
    const screen = await screenOf(page);
    expect([0, 1, 2, 3, 4].map((n) => screen.at(50 + 100 * n, 300)[0])).toEqual([0, 0, 0, 0, 0]);
    expect([await story.style("distant", "transform"), await story.style("distant", "clipPath")]).toEqual([
      "none",
      "none",
    ]);
    await frozen.go(0);
    await frozen.go(925);
    expect(await frozen.after(0, ...row)).toEqual([1, 1, 1, 1, 1]);
    expect((await story.box("drifting")).y).toBeCloseTo(75 - 35, 0);
    expect(problems).toEqual([]);
  });
}

test("delay, start and once are obeyed, and the foot of the page plays short of its line", async ({ frozen }) => {
  await frozen.show("Page", { play: { duration: 400, delay: 200, start: "80%", once: false } });
  for (let visit = 0; visit < 2; visit++) {
    await frozen.go(510);
    expect(await frozen.after(1000, "middle")).toEqual([0]);
    await frozen.go(530);
    expect(await frozen.after(190, "middle")).toEqual([0]);
    expect(await frozen.after(220, "middle")).toEqual(about(0.5));
    await frozen.go(1050);
    expect(await frozen.after(300, "middle")).toEqual([1]);
    await frozen.go(0);
  }
  await frozen.go(9999);
  expect(await frozen.after(700, "foot")).toEqual([1]);
});

test("under reduced motion everything shows at once, also when that is switched on meanwhile", async ({
  frozen,
  page,
}) => {
  await frozen.show("Page");
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect.poll(() => frozen.after(0, "first", "distant")).toEqual([1, 1]);
  await frozen.show("InScene");
  expect(await frozen.after(0, "first", "distant", "foot")).toEqual([1, 1, 1]);
});

test("an entrance waits for its slide, and for its step", async ({ frozen, page }) => {
  await frozen.show("Slides");
  expect(await frozen.after(2000, "onSlide")).toEqual([0]);
  await page.keyboard.press("ArrowRight");
  await page.clock.runFor(32);
  await observed(page);
  expect(await frozen.after(500, "onSlide", "inStep")).toEqual(about(0.5, 0));
  await page.keyboard.press("ArrowRight");
  await observed(page);
  expect(await frozen.after(600, "onSlide", "inStep")).toEqual(about(1, 0.6));
});

test("an entrance plays in a fixed dialog, and then nothing runs", async ({ story, page }) => {
  await story.open("play", "Dialog", {}, { entry });
  await expect.poll(() => story.style("fixed", "clipPath")).toBe("none");
  expect((await screenOf(page)).at(95, 50)).toEqual([0, 0, 0]);
  expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
});

test("an entrance waits until it is really on screen, whatever is around it", async ({ story, page }) => {
  await story.open("play", undefined, {}, { entry });
  for (const kind of ["sticky", "stuckLow", "scroller", "masked", "wrongStart"]) {
    await story.show(null);
    await story.go(0);
    await story.show("Surrounded", { kind });
    await frames(page, 10);
    expect(await story.opacity("waits"), kind).toBe(0);
    for (const position of [1100, 1200]) await story.go(position);
    const shade = async () =>
      (await screenOf(page)).at(50, Math.min(599, Math.round((await story.box("waits")).y + 50)))[0];
    await expect.poll(() => story.style("waits", "transform"), kind).toBe("none");
    await expect.poll(shade, kind).toBe(0);
  }
});
