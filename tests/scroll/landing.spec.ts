import { frames } from "../harness/test.js";
import { freezeTime } from "../harness/time.js";
import { drivers, expect, test } from "./driver.js";

const opacities = (page) =>
  page.locator("[id^=art]").evaluateAll((all) => all.map((art) => +(+getComputedStyle(art).opacity).toFixed(2)));

for (const driver of drivers) {
  test.describe(driver, () => {
    test("a scene in a track enters, holds and leaves as it travels @quick", async ({ story, page, problems }) => {
      await story.open("landing");
      for (const dir of ["ltr", "rtl"]) {
        await story.show(null);
        await story.show("Gallery", { driver, dir });
        for (const [top, expected] of [
          [300, [0.5, 0.5, 0, 0, 0]],
          [600, [1, 1, 0, 0, 0]],
          [1100, [0, 0.75, 1, 0.25, 0]],
          [1800, [0, 0, 0, 1, 1]],
          [2100, [0, 0, 0, 0.5, 0.5]],
        ]) {
          await story.go(top);
          expect(await opacities(page), `${dir} at ${top}`).toEqual(expected);
        }
      }
      await story.go(800);
      expect((await story.pixel(900, 300))[0]).toBeCloseTo(128, -0.7);

      await story.show("Gallery", { driver, dir: "ltr", range: [0.25, 0.75], easing: "easeInQuad" });
      // A third of the way is 500 px, where the third panel is just in.
      await story.go(900 + 600 * Math.sqrt(1 / 3) + 1);
      expect((await story.box("panel2")).right).toBeCloseTo(1000, -1);
      expect((await opacities(page)).slice(2, 4)).toEqual([1, expect.closeTo(0, 1)]);

      await page.emulateMedia({ reducedMotion: "reduce" });
      await expect.poll(() => opacities(page)).toEqual([1, 1, 1, 1, 1]);
      expect(problems).toEqual([]);
    });

    for (const position of ["fixed", "sticky"]) {
      test(`pages, holds, pins, snap and links allow for a ${position} header`, async ({ story, page, problems }) => {
        await story.open("landing", "Inset", { driver, position, snap: "mandatory" });
        await expect.poll(() => story.box("page0")).toMatchObject({ top: 96, bottom: 600 });
        await expect.poll(() => story.opacity("pin0")).toBe(1);
        expect(await story.centre("pin0")).toEqual([500, 348]);
        await story.go(800);
        expect(await story.box("page1")).toMatchObject({ top: 96, bottom: 600 });
        await story.go(1100);
        await expect.poll(story.scrollY).toBe(1512);
        await page.evaluate(() => handle.scrollToPage(3, { behavior: "instant" }));
        expect((await story.box("page3")).top).toBe(96);
        await page.click("#link");
        await expect.poll(async () => (await story.box("heading")).top).toBeCloseTo(96, -0.3);
        expect([await page.locator("section").count(), problems]).toEqual([4, []]);
      });
    }
  });
}

test("a link to an entrance that has not played ends below the header", async ({ story, page }) => {
  await story.open("landing", "Inset", { snap: "mandatory" });
  await page.evaluate(() => (location.hash = "played"));
  await expect.poll(() => story.opacity("played")).toBe(1);
  await expect.poll(async () => (await story.box("page2")).top).toBe(96);
  await expect(page.locator("#played")).toBeInViewport({ ratio: 1 });
});

test("a clock's rate scales its speed", async ({ story, page }) => {
  await freezeTime(page);
  await story.open("landing");
  await page.evaluate(() => window.show("Clock", { duration: 1000, rate: 0.5 }));
  await page.clock.runFor(1000);
  expect(await story.opacity("clock")).toBeCloseTo(0.5, 1);
});

test("focus brings a scene in a track into sight, opaque", async ({ story, page }) => {
  await story.open("landing", "Gallery");
  for (const n of [0, 1, 2, 3, 4]) {
    await page.keyboard.press("Tab");
    await expect.poll(() => story.opacity(`art${n}`)).toBeCloseTo(1, 1);
    await expect(page.locator(`#button${n}`)).toBeInViewport({ ratio: 0.9 });
  }
});

test("steps and their graphic allow for a header", async ({ story, page }) => {
  await story.open("landing", "InsetSteps");
  for (const [top, index] of [
    [438, "0"],
    [442, "1"],
  ]) {
    await story.go(top);
    await expect(page.locator("#index")).toHaveText(index);
  }
  expect(await page.locator("[data-scrollreel=graphic]").boundingBox()).toMatchObject({ y: 96, height: 504 });
});

test("page progress follows the page, its length and a lock, or the app's own scroller @quick", async ({
  story,
  page,
}) => {
  await story.open("landing", "Sources");
  await story.go(500);
  expect(await story.opacity("bar")).toBe(0.25);
  await story.show("Sources", { height: 1600 });
  await expect.poll(() => story.opacity("bar")).toBe(0.5);
  await story.show("Sources", { height: 1600, css: "body{position:fixed;top:-500px}" });
  expect(await story.opacity("bar")).toBe(0.5);
  await story.show("Sources", { css: "html,body,#root,#app{height:100%}#app{overflow-x:hidden}" });
  await story.go(1500, "app");
  expect(await story.opacity("bar")).toBe(0.75);
  await page.evaluate(() => (window.plain = pageProgress({ scrollParent: app })));
  await story.go(2000, "app");
  await page.evaluate(() => plain.dispose());
  await story.go(0, "app");
  expect(await page.evaluate(() => plain.get())).toBe(1);
});

test("velocity is the real speed with its sign, a share of max as progress, and 0 at rest", async ({ story, page }) => {
  await story.open("landing", "Sources", { height: 90_000, max: 4000 });
  await story.go(45_000);
  for (const speed of [1000, -3000]) {
    await expect.poll(() => page.evaluate(() => velocity.pixelsPerSecond.get())).toBe(0);
    // Time is counted in frames here, so that the machine's speed does not matter.
    const seen = await page.evaluate(async (perSecond) => {
      let now = performance.now();
      performance.now = () => now;
      for (let frame = 0; frame < 20; frame++) {
        now += 50;
        scrollBy(0, perSecond / 20);
        await new Promise(requestAnimationFrame);
        await new Promise((resolve) => setTimeout(resolve));
      }
      const result = [velocity.pixelsPerSecond.get(), +getComputedStyle(document.getElementById("speed")).opacity];
      performance.now = () => (now += 200);
      return result;
    }, speed);
    expect(seen).toEqual([expect.closeTo(speed, -2.5), expect.closeTo(Math.abs(speed) / 4000, 1)]);
  }
  await expect.poll(() => story.opacity("speed")).toBe(0);
});

test("a story without React has stops and an inset @quick", async ({ story, page }) => {
  const body =
    '<main id="all"><div id="one" style="height:500px"></div><div id="two" style="height:2500px"></div></main>';
  await story.open("landing", undefined, {}, { body });
  await page.evaluate(() => {
    const tale = scrollStory(all, { inset: 100 });
    tale.addPage(one);
    tale.addPage(two, { stops: { middle: 0.5 } });
    tale.scrollToPage(1, { stop: "middle", behavior: "instant" });
  });
  await expect.poll(story.scrollY).toBe(1400);
});

test("a wrong option is named once, and the content shows", async ({ story, page, problems }) => {
  await story.open("landing");
  for (const [props, message] of [
    [{ scene: { start: "20 vh" } }, '"20 vh" is no offset'],
    [{ scene: { end: "3furlongs" } }, '"3furlongs" is no offset'],
    [{ scene: { start: "var(--missing)" } }, '"var(--missing)" is no offset'],
    [{ story: { inset: true } }, '"true" is no offset'],
    [{ story: { scrollParent: "#root" } }, 'scrollParent is "#root"'],
    [{ page: { hold: "200vh" } }, "hold is 200vh"],
    [{ alone: "page" }, "a ScrollPage is alone"],
    [{ alone: "track" }, "a ScrollTrack is alone"],
    [{ alone: "clock" }, "duration is -1"],
    [{ alone: "steps" }, '"top" is no offset'],
    [{ page: { hold: 1, stops: { specs: 25 } } }, 'the stop "specs" is 25'],
    [{ page: { hold: 1, stops: [0.5] } }, "stops is [0.5]"],
    [{ page: { stops: { specs: 0.5 } } }, "no hold for them"],
  ]) {
    await story.show(null);
    await story.show("Wrong", props);
    await frames(page);
    expect(problems.splice(0)).toEqual([expect.stringContaining(message)]);
    expect([await story.opacity("inScene"), (await story.box("page")).height]).toEqual([1, 600]);
  }
});
