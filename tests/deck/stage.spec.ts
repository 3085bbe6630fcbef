import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import { axeFindings } from "../harness/test.js";
import { currentSlide, expect, expectAt, pdfPages, pixel, press, test } from "./deck-test.js";

const entry = "tests/deck/fixtures/stage.tsx";
const [RED, GREEN, BLUE, BLACK, PAPER] = ["255,0,0", "0,255,0", "0,0,255", "0,0,0", "252,251,248"];

/** Lets the tasks that a click has queued run. */
const settle = (page: Page) => page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));

const setProps = (page: Page, props: object) => page.evaluate((next) => window.show(next), props);

test("steps come in any order, together, or for a while, on stage and on paper @quick", async ({
  page,
  show,
  problems,
}) => {
  await show("steps", {}, { entry });
  const states = ["Z", "A Z one", "Z one two", "C one two"];
  for (const state of [...states, "", "Text", "Text Backwards"]) {
    await expect(currentSlide(page).locator("[data-deck-step=shown]")).toHaveText(state.match(/\w+/g) ?? []);
    await press(page, "PageDown");
  }
  expect(problems).toEqual([expect.stringContaining('at is "2"'), expect.stringContaining("until={1}")]);
  await setProps(page, { mode: "print", printSteps: true });
  expect(pdfPages(await page.pdf({ preferCSSPageSize: true })).slice(0, 4)).toEqual(states);
});

test("a slide on one page keeps the steps that go, unless another takes their place", async ({ page, show }) => {
  await show("swaps", {}, { entry, hash: "#/1/2" });
  const print = async () => pdfPages(await page.pdf({ preferCSSPageSize: true }));
  expect(await print()).toEqual(["Answer Hint beside", "Third"]);
  await expect(page.getByText("Hint")).toBeHidden();
  await show("swaps", { mode: "print" }, { entry });
  expect(await print()).toEqual(["Answer Hint beside", "Third"]);
  await show("steps", { mode: "print" }, { entry });
  expect(await print()).toEqual(["C A Z one two", "Text Backwards"]);
});

test("going back leaves a slide whose steps are timed", async ({ page, show }) => {
  await show("timedSteps", {}, { entry, hash: "#/2/2", frozen: true });
  await expectAt(page, "1.2");
  await press(page, "PageUp");
  await page.clock.fastForward(2000);
  await expectAt(page, "0.0");
  await press(page, "End", "k", "PageUp");
  await expectAt(page, "1.1");
});

test("B blacks out until any key, a number and Enter jump, ? lists the keys, and any alphabet works", async ({
  page,
  show,
}) => {
  await show("talk", { autoPlay: true });
  for (const [key, back] of [
    ["b", "PageDown"],
    [".", "x"],
  ]) {
    await press(page, key);
    expect([await pixel(page, 20, 20), await pixel(page, 500, 585)]).toEqual([BLACK, BLACK]);
    await press(page, back);
    expect(await pixel(page, 20, 20)).toBe(PAPER);
    await expectAt(page, "0.0");
  }
  const jumps = {
    "4 Enter": "3.0",
    "2 Escape Enter": "3.0",
    "2 9 Backspace Enter": "1.0",
    "9 9 Enter": "4.0",
    "o 0 Enter": "0.0",
  };
  for (const [keys, place] of Object.entries(jumps)) {
    await press(page, ...keys.split(" "));
    await expectAt(page, place);
  }
  await press(page, "?");
  await expect(page.getByText("Black screen")).toBeVisible();
  expect(await axeFindings(page)).toEqual([]);
  await press(page, "Escape");
  await expect(page.getByText("Black screen")).toBeHidden();
  const session = await page.context().newCDPSession(page);
  await session.send("Input.dispatchKeyEvent", { type: "keyDown", key: "щ", code: "KeyO" });
  await page.waitForFunction(() => window.deck.overview);
});

test("a clicker works after a click on a video, a field or a frame", async ({ page, show }) => {
  await show("widgets", {}, { entry });
  await page.waitForFunction(() => document.querySelector("video").readyState === 4);
  const { x, y, width, height } = await page.locator("video").boundingBox();
  const field = (title: string) => page.getByTitle(title).contentFrame().locator("input");
  const deckHasFocus = () => expect(page.locator("[data-deck=root]")).toBeFocused();
  const clicks = [
    () => page.mouse.click(x + width / 2, y + 20),
    () => page.mouse.click(x + width / 2, y + height - 17).then(deckHasFocus),
    () => page.getByLabel("Range").click(),
    () => page.getByLabel("Code").click(),
    () => field("Own").click(),
    () => field("Player").click().then(deckHasFocus),
    async () => {
      await field("Editor").click();
      await page.keyboard.type("of");
      await expect(field("Editor")).toHaveValue("of");
      await page.mouse.move(5, 5);
      await deckHasFocus();
    },
  ];
  for (const click of clicks) {
    await click();
    await settle(page);
    await press(page, "PageDown");
    await expectAt(page, "0.1");
    await press(page, "PageUp");
    await expectAt(page, "0.0");
  }
  await expect(page.getByLabel("Range")).toHaveValue("50");
});

test("a template is drawn on each slide that wants it, scaled, in every mode; links work in the PDF @quick", async ({
  page,
  show,
  problems,
}) => {
  await show("template", { style: { width: 640 } }, { entry });
  expect(await pixel(page, 600, 10)).toBe(PAPER);
  await page.getByText("Third").click();
  await expect(currentSlide(page)).toContainText("Page 3/3");
  expect([await pixel(page, 580, 32), await pixel(page, 572, 32), await pixel(page, 580, 40)]).toEqual([
    RED,
    PAPER,
    PAPER,
  ]);
  await setProps(page, { mode: "scroll", style: undefined });
  await expect.poll(() => pixel(page, 970, 10)).toBe(RED);
  await expect(page.getByText("Page 3/3")).toBeInViewport();

  const destinations = (pdf: Buffer) =>
    execFileSync("pdfinfo", ["-dests", "-"], { input: pdf, encoding: "utf8" })
      .match(/^ *\d+/gm)
      .map(Number)
      .sort();
  await setProps(page, {});
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdfPages(pdf)).toEqual(["Third Step", "Two Page 2/3", "Three Page 3/3"]);
  expect(destinations(pdf)).toEqual([3, 3]);
  await setProps(page, { mode: "print", printSteps: true });
  expect(destinations(await page.pdf({ preferCSSPageSize: true }))).toEqual([3, 4]);
  expect(problems).toEqual([]);
});

test("slides that use the same SVG ids each draw their own marker and gradient", async ({ page, show }) => {
  await show("arrows", {}, { entry });
  for (const [key, colour] of [
    ["Home", RED],
    ["PageDown", GREEN],
    ["PageDown", BLUE],
    ["PageUp", GREEN],
  ]) {
    await press(page, key);
    expect(await pixel(page, 500, 330)).toBe(colour);
  }
  await setProps(page, { mode: "print" });
  const colours = [];
  for (const slide of await page.locator("[data-deck=slide]").all()) {
    await slide.scrollIntoViewIfNeeded();
    const { y, height } = await slide.boundingBox();
    colours.push(await pixel(page, 500, y + height / 2 + 20));
  }
  expect(colours).toEqual([RED, GREEN, BLUE]);
});

test("without preloading, another library's entrance starts with its slide", async ({ page, show }) => {
  await show("entrance", {}, { entry });
  await expectAt(page, "0.0");
  await expect(page.locator("h2")).toHaveCount(0);
  await press(page, "PageDown");
  expect((await page.locator("h2").boundingBox()).x).toBeGreaterThan(500);
  await press(page, "End");
  await expect(page.locator("h2")).toHaveCount(0);
  await press(page, "PageUp");
  await expectAt(page, "1.1");

  await press(page, "Home");
  await setProps(page, { mode: "scroll" });
  await expect(page.locator("h2")).toHaveCount(0);
  await page.evaluate(() => scrollTo(0, 600));
  await expect(page.locator("h2")).toBeInViewport();
  await setProps(page, { mode: "print" });
  await expect(page.getByText("Hidden from the JSX")).toBeVisible();
});

test("our own players wait for their slide and their step, and start again on return", async ({ page, show }) => {
  await show("players", {}, { entry, frozen: true });
  await page.locator("[data-status=ready]").last().waitFor({ state: "attached" });
  const frames = () => page.evaluate(() => window.readPlayers());
  async function expectAfter(ms: number, slide: number, step: number) {
    await page.clock.fastForward(ms);
    const all = (frame: number) => ({ presentation: frame, clock: frame, sprite: frame, sequence: frame });
    await expect.poll(() => page.clock.runFor(20).then(frames)).toEqual({ slide: all(slide), step: all(step) });
  }
  await expect.poll(() => page.clock.runFor(20).then(() => page.evaluate("loaded.size"))).toBe(2);
  await expectAfter(9000, 0, 0);
  for (let visit = 0; visit < 2; visit++) {
    await press(page, "PageDown");
    await expectAfter(1200, 1, 0);
    await press(page, "PageDown");
    await expectAfter(1200, 2, 1);
    await expectAfter(9000, 3, 3);
    await press(page, "Home");
  }
});

test("fullscreen covers the page but not portals, hides a still cursor and the bar, and keeps the screen on", async ({
  page,
  show,
}) => {
  await page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => (window.locks++, { release: async () => window.locks-- });
  });
  await show("inPage", {}, { entry, frozen: true });
  await page.evaluate(() => scrollTo(0, 800));
  await press(page, "f");
  await page.waitForFunction(() => window.locks === 1);
  expect([await pixel(page, 10, 10), await pixel(page, 990, 300), await pixel(page, 120, 240)]).toEqual([
    BLUE,
    BLUE,
    GREEN,
  ]);
  await page.mouse.move(600, 590);
  expect(await pixel(page, 500, 595)).toBe(PAPER);
  await page.clock.fastForward(2500);
  expect(await pixel(page, 500, 595)).toBe(BLUE);
  await expect(currentSlide(page)).toHaveCSS("cursor", "none");
  await page.mouse.move(600, 300);
  expect(await pixel(page, 500, 595)).toBe(PAPER);
  await press(page, "f");
  await page.waitForFunction(() => window.locks === 0);
  expect([await pixel(page, 10, 10), await page.evaluate(() => scrollY)]).toEqual([RED, 800]);
});
