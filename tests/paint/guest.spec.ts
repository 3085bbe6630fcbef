import { frames } from "../harness/test.js";
import { drivers, expect, test } from "../scroll/driver.js";
import { difference, screenOf } from "./screen.js";

const entry = "tests/paint/fixtures/guest.tsx";
const [red, green, blue] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
const near = (shade) => expect.closeTo(shade, -1);

/** The colour at the centre of each tile in the middle scene's row. */
async function tiles(page, count) {
  const y = Math.min(590, 1100 - (await page.evaluate(() => scrollY)));
  const screen = await screenOf(page);
  return Array.from({ length: count }, (_, n) => screen.at(100 + 140 * n, y));
}
const shades = async (page, count) => (await tiles(page, count)).map(([channel]) => channel);

for (const driver of drivers) {
  test.describe(driver, () => {
    test("the author's inline styles are back after an entrance @quick", async ({ story, page }) => {
      await story.open("guest", "Inline", { driver }, { entry });
      await story.go(550);
      expect(await tiles(page, 3)).toEqual([red, red, red]);
      expect((await story.box("hooked")).width).toBeCloseTo(40, 0);
      await story.go(700);
      expect(await tiles(page, 3)).toEqual([blue, green, blue]);
      expect((await story.box("hooked")).width).toBe(80);
      await story.go(550);
      await story.show("Inline", { driver, background: "#0f0" });
      expect(await tiles(page, 3)).toEqual([red, red, red]);
      await story.go(700);
      expect(await tiles(page, 3)).toEqual([green, green, green]);
    });

    test("the author's rules work at rest, and a transition never trails the scroll", async ({ story, page }) => {
      await story.open("guest", "Rules", { driver }, { entry });
      for (const position of [500, 1100, 450, 550]) {
        await story.go(position);
        const share = position < 600 ? (position - 400) / 200 : (1200 - position) / 200;
        expect(await story.opacity("eases")).toBeCloseTo(share, 2);
        expect((await story.box("eases")).y).toBeCloseTo(
          1050 - position + (position < 600 ? 100 : -100) * (1 - share),
          0,
        );
      }
      await story.go(800);
      expect(await shades(page, 6)).toEqual([0, 0, 0, 0, 0, 0]);
      expect(await story.box("badge")).toMatchObject({ x: 610, y: 250 });
      await page.hover("#grows");
      await expect.poll(async () => (await screenOf(page)).at(35, 300)).toEqual([0, 0, 0]);
      await page.hover("#dims");
      await expect.poll(() => shades(page, 3)).toEqual([0, near(128), 255]);
      await page.hover("#eases");
      const transitions = () => eases.getAnimations().flatMap(({ transitionProperty }) => transitionProperty ?? []);
      await expect.poll(() => page.evaluate(transitions)).toEqual(["transform"]);
    });

    test("a class that hides an element until its entrance does not hide it at rest", async ({ story, page }) => {
      await story.open("guest", "PreHidden", { driver }, { entry });
      await story.go(800);
      await expect.poll(() => shades(page, 5)).toEqual([0, 0, 0, 0, 0]);
    });

    test("a page that cannot scroll keeps its styles and pins through a render", async ({ story, page }) => {
      await story.open("guest", "Locked", { driver, pages: 1 }, { entry });
      await story.show("Locked", { driver, pages: 1, label: "again" });
      expect((await screenOf(page)).at(500, 300)[0]).toEqual(near(128));
      await story.show("Locked", { driver, pages: 3 });
      await story.go(200);
      const before = await screenOf(page);
      await page.evaluate(() => (document.body.style.cssText += "position:fixed;top:-200px;width:100%"));
      await frames(page);
      await story.show("Locked", { driver, pages: 3, label: "again" });
      expect(difference(before, await screenOf(page), { x: 400, y: 100, width: 200, height: 400 })).toBeLessThan(24);
    });

    test("a pin in a scene is unseen until its scene comes, and after it has gone", async ({ story, page }) => {
      await story.open("guest", "FarPins", { driver }, { entry });
      const inked = async () => (await screenOf(page)).data.some((channel) => channel < 200);
      for (const position of [0, 2390, 3210, 3520]) {
        await story.go(position);
        expect(await inked(), `at ${position}`).toBe(false);
      }
      await story.go(2800);
      const screen = await screenOf(page);
      expect([screen.at(500, 300)[0], screen.at(200, 260)[0]]).toEqual([0, 0]);
    });

    test("travel does not widen the page, and nothing on screen is cut off", async ({ story, page }) => {
      await page.setViewportSize({ width: 390, height: 600 });
      await story.open("guest", undefined, {}, { entry });
      const room = (id) => page.locator(id).evaluate((element) => element.scrollWidth - element.clientWidth);
      for (const [props, margin] of [
        [{}, 0],
        [{ column: 300 }, 0],
        [{ play: { start: 0 } }, 0],
        [{ scroller: true }, 0],
        [{}, 20],
      ]) {
        await story.show(null);
        await page.evaluate((px) => (document.body.style.margin = `0 ${px}px`), margin);
        await story.show("Travel", { driver, ...props });
        const scroller = props.scroller ? "#scroller" : "html";
        await page.locator(scroller).evaluate((element) => element.scrollTo(100, 5));
        await frames(page);
        const scrolled = await page.locator(scroller).evaluate((element) => element.scrollLeft);
        expect([await room(scroller), scrolled], JSON.stringify([props, margin])).toEqual([0, 0]);
        const screen = await screenOf(page);
        expect(screen.at(388, 550)).toEqual([0, 0, 0]);
        expect(screen.at(10, 100)[0]).toBe(margin || props.column ? 255 : 238);
      }
      await page.evaluate(() => (document.body.style.overflow = "hidden"));
      await frames(page);
      await page.mouse.wheel(0, 200);
      await frames(page, 5);
      expect(await story.scrollY(), "a dialog can still lock the scroll").toBe(5);
      await page.evaluate(() => (document.body.style.cssText = "margin:0"));
      await story.show("Travel", { driver, wide: true });
      await story.go(400);
      expect(await room("html"), "wide content can still be reached").toBe(40);
    });

    test("an entrance that has not begun is printed, whatever it animates", async ({ story, page }) => {
      await story.open("guest", "Unbegun", { driver }, { entry });
      await page.setViewportSize({ width: 400, height: 600 });
      await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
      await page.emulateMedia({ media: "print" });
      await story.go(700);
      await page.evaluate(() => document.querySelector("#root > div").remove());
      await story.go(0);
      const screen = await screenOf(page);
      const lines = await page
        .locator(".text")
        .evaluateAll((all) => all.map((text) => [text.textContent, text.offsetTop]));
      const isInked = (top) =>
        Array.from({ length: 600 }, (_, n) => screen.at(n % 40, top + Math.floor(n / 40))[0]).some(
          (shade) => shade < 100,
        );
      expect(lines).toHaveLength(24);
      expect(lines.filter(([, top]) => !isInked(top))).toEqual([]);
    });

    test("when follows its query, a chain runs in turn, and what is essential keeps moving", async ({
      story,
      page,
    }) => {
      await story.open("guest", "Conditions", { driver }, { entry });
      await story.go(550);
      expect(await shades(page, 3)).toEqual([near(64), 255, near(64)]);
      await page.setViewportSize({ width: 700, height: 600 });
      await expect.poll(() => shades(page, 1)).toEqual([0]);
      for (const [position, shade] of [
        [650, 128],
        [975, 191],
        [800, 0],
      ]) {
        await story.go(position);
        expect((await shades(page, 2))[1]).toEqual(near(shade));
      }
      expect(await page.evaluate(() => chained.getAnimations().length)).toBe(driver === "native" ? 1 : 0);
      await page.emulateMedia({ reducedMotion: "reduce" });
      await story.go(700);
      expect((await story.box("bar")).width).toBeCloseTo(25, 0);
    });
  });
}

test("an Animator in no scene is its own, measured without its transform @quick", async ({ story, page, problems }) => {
  await story.open("guest", "Alone", {}, { entry });
  for (const position of [425, 475, 450]) {
    await story.go(position);
    await page.evaluate(() => dispatchEvent(new Event("resize")));
    await frames(page);
    expect(await story.opacity("alone")).toBeCloseTo((position - 400) / 100, 2);
  }
  await story.go(650);
  expect([await story.opacity("shape"), await story.opacity("phase")]).toEqual([
    expect.closeTo(0.5),
    expect.closeTo(0.1),
  ]);
  expect((await screenOf(page)).at(50, 400)).toEqual([0, 0, 0]);
  expect(problems).toEqual([]);
});

test("a pin in no scene shows while its own place passes", async ({ story, page }) => {
  await story.open("guest", "LonePin", {}, { entry });
  for (const [position, shows] of [
    [0, false],
    [1100, true],
    [1400, true],
    [1700, false],
    [1200, true],
    [700, false],
  ]) {
    await story.go(position);
    const screen = await screenOf(page);
    expect([screen.at(500, 300)[0] === 0, screen.data.includes(0)], `at ${position}`).toEqual([shows, shows]);
  }
});

test("a row that gets more cards than fit can be scrolled", async ({ story }) => {
  await story.open("guest", "Strip", { cards: 1 }, { entry });
  await story.show("Strip", { cards: 6 });
  expect(await story.style("strip", "overflowX")).toBe("auto");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 600 }, isMobile: true });

  test("travel does not make the page zoom out", async ({ story, page }) => {
    await story.open("guest", undefined, {}, { entry });
    const widths = () => page.evaluate(() => [innerWidth, document.documentElement.scrollWidth]);
    for (const props of [{}, { column: 300 }, { play: { start: 0 } }]) {
      await story.show(null);
      await story.show("Travel", props);
      await expect.poll(widths).toEqual([390, 390]);
    }
    await story.show("Travel", { wide: true });
    await story.go(400);
    await expect.poll(async () => (await widths())[1]).toBe(430);
  });
});

for (const mode of ["development", "production"]) {
  test(`a wrong animation shows its content at rest in ${mode}`, async ({ story, page, problems }) => {
    await story.open("guest", "Wrong", {}, { entry, mode });
    await story.go(520);
    expect(await shades(page, 6)).toEqual([0, 0, 0, 0, 0, 0]);
    const inDevelopment = [/Call the preset/, /"opactiy" is no CSS property/, /"9px" is no value for backgroundColor/];
    const expected = [...(mode === "development" ? inDevelopment : []), /the function for opacity failed/];
    expect(problems).toHaveLength(expected.length);
    expect(problems).toEqual(expect.arrayContaining(expected.map((message) => expect.stringMatching(message))));
  });
}
