import { axeFindings } from "../harness/test.js";
import { button, currentSlide, expect, expectAt, press, test } from "./deck-test.js";

for (const react of [19, 18] as const) {
  test(`keys, buttons and the ref move through slides in fragments, lists and wrappers (React ${react})`, async ({
    page,
    show,
    problems,
  }) => {
    await show("talk", {}, { react });
    const moves = {
      ArrowLeft: "0.0",
      ArrowRight: "1.0",
      Space: "2.0",
      PageDown: "2.1",
      ArrowDown: "2.2",
      "Shift+Space": "2.1",
      End: "4.0",
      PageUp: "3.0",
      ArrowUp: "2.2",
      "Control+ArrowRight": "2.2",
      Home: "0.0",
    };
    for (const [key, place] of Object.entries(moves)) {
      await press(page, key);
      await expectAt(page, place);
    }
    await expect(currentSlide(page)).toHaveClass("mine");
    await button(page, "Next").click();
    await button(page, "Previous").click();
    await press(page, "Space");
    await expectAt(page, "1.0");
    await page.evaluate(() => window.handle.goTo("end"));
    await expect(page.getByRole("heading")).toHaveText("Five");
    expect(await page.evaluate(() => [window.log.at(-1), window.deck.slideCount])).toEqual([{ slide: 4, step: 0 }, 5]);
    expect(problems).toEqual([]);
  });
}

test("reload, Back, Forward and links follow the slide and step @quick", async ({ page, show }) => {
  await show("talk");
  await press(page, "Space", "Space", "Space", "Space");
  await expect(page).toHaveURL(/#\/3\/2$/);
  await page.reload();
  await expectAt(page, "2.2");
  for (const place of ["2.1", "2.0", "1.0", "0.0"]) {
    await page.goBack();
    await expectAt(page, place);
  }
  await page.goForward();
  await page.getByText("Link two").click();
  await expectAt(page, "4.0");
  await page.reload();
  await expectAt(page, "4.0");
});

test("a hash that is malformed or out of range opens the nearest slide", async ({ page, show, problems }) => {
  await show("talk", {}, { hash: "#/999/9" });
  await expectAt(page, "4.0");
  await expect(page).toHaveURL(/#\/5$/);
  const hashes = {
    "/-3": "0.0",
    "/3/99": "2.2",
    "/%E0%A4": "0.0",
    "/2.7/x": "1.0",
    "/1e999": "4.0",
    "3": "2.0",
    "//": "0.0",
  };
  for (const [hash, place] of Object.entries(hashes)) {
    await page.evaluate((text) => (location.hash = text), hash);
    await expectAt(page, place);
  }
  expect(problems).toEqual([]);
});

test("a held key stays within the browser's limit on history, and the URL catches up", async ({
  page,
  show,
  problems,
}) => {
  await show("many");
  await page.evaluate(() => {
    for (let moves = 0; moves < 300; moves++) window.deck.next();
  });
  await expect(page).toHaveURL(/#\/151$/);
  expect(problems).toEqual([]);
});

test("an embedded deck leaves the URL alone, and the keys too once it is out of view", async ({ page, show }) => {
  await show("article", { url: false }, { hash: "#/4" });
  await press(page, "ArrowRight");
  await expectAt(page, "1.0");
  await expect(page).toHaveURL(/#\/4$/);
  await page.getByText("Below").scrollIntoViewIfNeeded();
  await press(page, "ArrowRight");
  await expectAt(page, "1.0");
});

test("two decks and a text area: keys move only the focused deck, and typing stays typing", async ({ page, show }) => {
  await show("two");
  await press(page, "ArrowRight");
  await page.getByRole("heading", { name: "other 1" }).click();
  await press(page, "ArrowRight", "ArrowRight");
  await page.getByLabel("Text").pressSequentially("of p k");
  await press(page, "ArrowLeft", "Home");
  await expect(page.getByLabel("Text")).toHaveValue("of p k");
  await expectAt(page, "0.0");
  await expectAt(page, "2.0", "other");
  await page.getByRole("heading", { name: "deck 1" }).click();
  await press(page, "ArrowRight");
  await page.reload();
  await expectAt(page, "1.0");
  await expectAt(page, "2.0", "other");
});

test("fields and buttons on a slide keep their keys and their state", async ({ page, show }) => {
  await show("talk");
  await button(page, "Count 0").press("Space");
  await press(page, "ArrowRight", "ArrowLeft", "o", "Escape");
  await expect(button(page, "Count 1")).toBeVisible();
  await press(page, "End", "ArrowLeft");
  await page.getByLabel("Name").pressSequentially("o f");
  await press(page, "ArrowLeft");
  await expect(page.getByLabel("Name")).toHaveValue("o f");
  await expectAt(page, "3.0");
});

test("Tab on slide 3 of 5 reaches only that slide and the controls; hidden steps are not read", async ({
  page,
  show,
}) => {
  await show("talk", {}, { hash: "#/3" });
  await expectAt(page, "2.0");
  const stops = [];
  for (let tabs = 0; tabs < 6; tabs++) {
    await press(page, "Tab");
    stops.push(await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent));
  }
  expect(stops).toEqual(["Link three", "Previous", "Next", "Overview", "Presenter view", "Fullscreen"]);
  expect(await page.locator("main").ariaSnapshot()).not.toMatch(/Alpha|Beta|Two|Four/);
  await press(page, "ArrowRight");
  expect(await page.locator("main").ariaSnapshot()).toMatch(/Alpha/);
  await expect(page.locator("[aria-live=polite]")).toHaveText("Alpha");
  await page.getByRole("link", { name: "Alpha" }).focus();
  await press(page, "End");
  await expect(page.locator("[data-deck=root]")).toBeFocused();
  await expect(page.locator("[aria-live=polite]")).toHaveText("Slide 5 of 5: Five");
});

test("the overview shows every slide whole, and picks by key or click; axe finds nothing @quick", async ({
  page,
  show,
}) => {
  await show("talk");
  await expectAt(page, "0.0");
  expect(await axeFindings(page)).toEqual([]);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await axeFindings(page)).toEqual([]);
  await press(page, "o");
  await expect(page.getByText("Beta")).toBeVisible();
  expect((await axeFindings(page)).filter((line) => !line.startsWith("page-has-heading-one"))).toEqual([]);
  await press(page, "ArrowDown", "ArrowLeft", "Enter");
  await expectAt(page, "3.0");
  await button(page, "Overview").click();
  await button(page, "Slide 2 of 5").click();
  await expect(page.getByRole("heading")).toHaveText("Two");
});

test("fullscreen comes and goes", async ({ page, show }) => {
  await show("talk");
  await button(page, "Fullscreen").click();
  await page.waitForFunction(() => window.deck.fullscreen && document.fullscreenElement === document.documentElement);
  await press(page, "f");
  await page.waitForFunction(() => !window.deck.fullscreen && !document.fullscreenElement);
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });
  test("a sideways swipe moves, mirrored with the keys in right-to-left text @quick", async ({ page, show }) => {
    await show("talk");
    const session = await page.context().newCDPSession(page);
    async function swipe(dx: number, dy = 0) {
      for (const [type, share] of [
        ["touchStart", 0],
        ["touchMove", 0.5],
        ["touchMove", 1],
      ] as const) {
        await session.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: [{ x: 500 + dx * share, y: 100 + dy * share }],
        });
      }
      await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    }
    await swipe(-60, 200);
    await swipe(-200);
    await expectAt(page, "1.0");
    await page.evaluate(() => window.show({ dir: "rtl" }));
    await page.locator("[dir=rtl]").waitFor();
    await swipe(-200);
    await expectAt(page, "0.0");
    await press(page, "ArrowLeft");
    await expectAt(page, "1.0");
  });
});
