import { chromium } from "@playwright/test";
import { serve } from "../harness/server.js";
import { frames } from "../harness/test.js";
import { drivers, expect, test } from "./driver.js";

const [red, blue, white] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];

for (const driver of drivers) {
  test.describe(driver, () => {
    test("scenes are measured rightly in awkward layouts", async ({ story, page, problems }) => {
      await story.open("measuring");
      expect(await page.evaluate((name) => layoutFaults(name), driver)).toEqual([]);
      expect(problems).toEqual([]);
    });

    test("a scroll lock changes nothing, nor does a story that cannot scroll", async ({ story, page }) => {
      await story.open("measuring", "Story", { driver });
      await story.go(750);
      await story.log();
      const before = await story.pixel(500, 300);
      expect(before).not.toEqual(white);
      for (const lock of ["position:fixed;top:-750px;width:100%", "overflow:hidden"]) {
        await page.evaluate((css) => (document.body.style.cssText += css), lock);
        await frames(page);
        await story.show("Story", { driver });
        expect(await story.opacity("pin1"), lock).toBeCloseTo(0.75, 2);
        expect(await story.pixel(500, 300), lock).toEqual(before.map((value) => expect.closeTo(value, -0.6)));
        await page.evaluate(() => {
          document.body.style.cssText = "margin:0";
          scrollTo(0, 750);
        });
        await frames(page, 3);
        expect(await story.log(), lock).toEqual([]);
      }
      await story.show("Story", { driver, count: 1 });
      await story.show("Story", { driver, count: 1 });
      expect([await story.centre("pin0"), await story.opacity("through0")]).toEqual([[500, 300], 0.5]);
    });

    test("a story shows pages that lie outside its box", async ({ story }) => {
      await story.open("measuring");
      for (const props of [{ wrapper: { position: "absolute", width: "100%" } }, { style: { height: 100 } }]) {
        await story.show(null);
        await story.show("Flat", { driver, ...props });
        await story.go(600);
        expect(await story.pixel(500, 300)).toEqual(red);
      }
    });

    test("clip={false} leaves a fixed menu and the last pin whole", async ({ story }) => {
      await story.open("measuring", "Edges", { driver });
      await story.go(200);
      expect([await story.pixel(100, 500), await story.pixel(500, 500)]).toEqual([white, white]);
      await story.show("Edges", { driver, clip: false });
      expect([await story.pixel(100, 500), await story.pixel(500, 500)]).toEqual([blue, red]);
    });

    test("a story runs leftward in vertical text", async ({ story }) => {
      await story.open("measuring", "Vertical", { driver });
      await story.go(-200, "box", "left");
      expect(await story.opacity("through0")).toBeCloseTo(0.75, 2);
      await story.go(-600, "box", "left");
      expect(await story.box("held")).toMatchObject({ x: 0, width: 400, height: 300 });
    });

    test("an animated size is steady, and upsets no observer", async ({ story, page, problems }) => {
      await story.open("measuring", "Resizing", { driver });
      await page.addStyleTag({ content: "*{overflow-anchor:none}" });
      for (const top of [410, 460, 420, 440]) await story.go(top);
      expect(parseFloat(await story.style("heading", "fontSize"))).toBeCloseTo(50, 1);
      await story.show("Resizing", { driver, above: 980 });
      expect(parseFloat(await story.style("heading", "fontSize"))).toBeCloseTo(65, 1);
      expect(problems).toEqual([]);
    });
  });
}

test("a component that resizes itself by progress upsets no observer", async ({ story, page, problems }) => {
  await story.open("measuring", "Rendering");
  await page.addStyleTag({ content: "*{overflow-anchor:none}" });
  await story.go(800);
  for (const height of ["800px", "1100px"]) {
    await page.evaluate((to) => (late.style.height = to), height);
    await frames(page, 4);
  }
  expect(problems).toEqual([]);
});

test("events come in the order of travel, and none comes of hiding @quick", async ({ story }) => {
  await story.open("measuring", "Events");
  await story.go(4000);
  expect(await story.log()).toEqual(["enter a", "leave a", "enter b", "leave b", "enter c", "leave c"]);
  await story.go(800);
  expect(await story.log()).toEqual(["enter c", "leave c", "enter b", "leave b", "enter a"]);
  for (const hidden of [true, false]) await story.show("Events", { hidden });
  expect(await story.log()).toEqual([]);
});

test("a scene that scrolling cannot move is at rest", async ({ story }) => {
  await story.open("measuring", "Dialog");
  await story.go(250);
  expect(await story.opacity("dialog")).toBe(1);
});

test("at a scale factor of 1.1 only the wanted page shows", async ({ launchOptions }) => {
  const args = [...launchOptions.args, "--force-device-scale-factor=1.1", "--window-size=1000,707"];
  const browser = await chromium.launch({ ...launchOptions, args });
  const site = await serve({ entry: "tests/scroll/fixtures/measuring.tsx" });
  try {
    const page = await browser.newPage({ viewport: null });
    await page.goto(site.url);
    expect(await page.evaluate(() => devicePixelRatio)).toBeCloseTo(1.1);
    for (const driver of drivers) {
      await page.evaluate((name) => show("Story", { driver: name, count: 8, above: 33.3 }), driver);
      for (const n of [1, 2, 3, 4, 5, 6]) {
        await page.evaluate((to) => handle.scrollToPage(to, { behavior: "instant" }), n);
        await frames(page, 4);
        const seen = await page.evaluate((to) => {
          const styleOf = (index) => getComputedStyle(document.getElementById(`pin${index}`));
          const { top } = document.getElementById(`page${to}`).getBoundingClientRect();
          return [styleOf(to - 1).position, styleOf(to).opacity, Math.abs(top) < 0.5];
        }, n);
        expect(seen, `${driver}, page ${n}`).toEqual(["absolute", "1", true]);
      }
    }
  } finally {
    site.close();
    await browser.close();
  }
});
