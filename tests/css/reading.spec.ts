import type { Page } from "@playwright/test";
import { difference } from "../harness/pixels.js";
import { screenOf } from "../paint/screen.js";
import { expect, test } from "./css-test.js";

const SCREEN = 400;

/** Whether each heading is opaque, sharp, upright and within its page. */
function headingsAtRest(page: Page) {
  return page.locator("h1").evaluateAll((headings) =>
    headings.map((heading) => {
      const { opacity, filter, position } = getComputedStyle(heading);
      const box = heading.getBoundingClientRect();
      const around = heading.parentElement.getBoundingClientRect();
      const within =
        box.left >= around.left && box.right <= around.right && box.top >= around.top && box.bottom <= around.bottom;
      return opacity === "1" && filter === "none" && position !== "fixed" && within;
    }),
  );
}

test("under reduced motion and in print all is at rest, and only what is essential still moves @quick", async ({
  story,
  page,
}) => {
  await story.openStatic("text");
  await story.go(300);
  expect(await headingsAtRest(page)).toEqual([false, false, false]);
  const turned = () =>
    page
      .locator(".tile")
      .first()
      .evaluate((tile) => getComputedStyle(tile).transform !== "none");
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await headingsAtRest(page)).toEqual([true, true, true]);
  expect(await turned()).toBe(true);
  await page.emulateMedia({ reducedMotion: "no-preference", media: "print" });
  expect(await headingsAtRest(page)).toEqual([true, true, true]);
  expect(await turned()).toBe(false);
});

test("a wrapper that captures the view timelines leaves all at rest", async ({ story, page }) => {
  await story.openStatic("text", { css: "#root { overflow-x: hidden }" });
  await story.go(300);
  expect(await headingsAtRest(page)).toEqual([true, true, true]);
});

test("it runs alike with scripts off, in a body that scrolls, and on pages with an animation of their own @quick", async ({
  story,
  page,
  browser,
}) => {
  await story.openStatic("pins");
  const url = page.url();
  await story.go(150);
  const expected = await page.screenshot();

  await story.openStatic("pins", {
    css: "[data-scrollreel] { animation: own 1s } @keyframes own { to { color: red } }",
  });
  await story.go(150);
  expect(await difference(await page.screenshot(), expected)).toBe(0);

  await story.openStatic("pins", { css: "html, body { height: 100%; overflow-x: hidden }" });
  await page.evaluate(() => document.body.scrollTo(0, 150));
  await expect.poll(async () => difference(await page.screenshot(), expected)).toBe(0);

  const context = await browser.newContext({ javaScriptEnabled: false, viewport: page.viewportSize() });
  const scriptless = await context.newPage();
  await scriptless.goto(url);
  await scriptless.mouse.wheel(0, 150);
  await expect.poll(async () => difference(await scriptless.screenshot(), expected)).toBe(0);
  await context.close();
});

for (const react of [18, 19]) {
  test(`a nonce on the story lets all its rules pass a policy, in React ${react}`, async ({
    story,
    page,
    problems,
  }) => {
    await story.openStatic("text", { react });
    await story.go(300);
    const expected = await page.screenshot();
    await story.openStatic("text", {
      react,
      props: { nonce: "abc" },
      policy: "default-src 'none'; style-src 'nonce-abc'",
    });
    await story.go(300);
    expect(await difference(await page.screenshot(), expected)).toBe(0);
    expect(problems).toEqual([]);
  });
}

test("distant pages have no animations @quick", async ({ story, page }) => {
  await story.openStatic("text");
  const animated = () =>
    page.locator("h1").evaluateAll((all) => all.map((heading) => heading.getAnimations().length > 0));
  expect(await animated()).toEqual([true, true, false]);
  await story.go(2 * SCREEN);
  expect(await animated()).toEqual([false, true, true]);
});

test("of two pins that cross-fade, the more opaque takes the click", async ({ story, page }) => {
  await story.openStatic("pins");
  const hit = () => page.evaluate(() => document.elementFromPoint(320, 175).id);
  await story.go(100);
  expect(await hit()).toBe("red");
  await story.go(300);
  expect(await hit()).toBe("green");
});

test("a hover rule works at rest, and the keyboard's focus is never invisible", async ({ story, page }) => {
  await story.openStatic("a plain page", { css: ".tile:hover { transform: scale(1.5) }" });
  await story.go(SCREEN);
  const besideTile = async () => (await screenOf(page)).at(4 * 80 + 14, 32);
  expect(await besideTile()).toEqual([255, 255, 255]);
  await page.mouse.move(4 * 80 + 40, 32);
  await expect.poll(besideTile).toEqual([0x11, 0x33, 0xdd]);

  await story.openStatic("text");
  for (const heading of await page.locator("h1").all()) {
    await page.keyboard.press("Tab");
    await expect(heading).toHaveCSS("opacity", "1");
    await expect(heading).toBeInViewport();
  }
});

test("travel does not make the window scroll sideways", async ({ story, page }) => {
  await story.openStatic("Animators that are their own scenes");
  await page.mouse.wheel(200, 20);
  await page.waitForFunction(() => scrollY === 20);
  expect(await page.evaluate(() => scrollX)).toBe(0);
});

test("mandatory snap rests on pages, and leaves the blocks around the story free", async ({ story, page }) => {
  await story.openStatic("text", { props: { snap: "mandatory", before: 900, after: 900 } });
  const rests = [];
  for (const position of [0, 250, 1000, 1200, 2300, 2600]) {
    await story.go(position);
    rests.push(await page.evaluate(() => scrollY));
  }
  expect(rests).toEqual([0, 250, 900, 1300, 2300, 2600]);
});
