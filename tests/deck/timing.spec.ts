import type { Page } from "@playwright/test";
import { button, expect, expectAt, press, test } from "./deck-test.js";

const frozen = { frozen: true };

function setHidden(page: Page, hidden: boolean) {
  return page.evaluate((value) => {
    Object.defineProperty(document, "hidden", { value, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  }, hidden);
}

/** Lets time pass, and checks that the deck moves within 50 ms of the end of it, and not before. */
async function expectMoveAfter(page: Page, ms: number, from: string, to: string) {
  await page.clock.fastForward(ms - 50);
  await expectAt(page, from);
  await page.clock.runFor(100);
  await expectAt(page, to);
}

const fills = (page: Page) =>
  page
    .locator("[role=progressbar]>*")
    .evaluateAll((all) => all.map((each) => Math.round(100 * +each.style.getPropertyValue("--deck-fill"))));

test("a 3 s slide that is paused at 1 s advances 2 s after it is resumed, unannounced @quick", async ({
  page,
  show,
}) => {
  await show("timed", {}, frozen);
  await page.clock.fastForward(1000);
  await button(page, "Pause").click();
  await page.clock.fastForward(60_000);
  expect(await fills(page)).toEqual([33, 0, 0]);
  const entries = await page.evaluate(() => history.length);
  await button(page, "Play").click();
  await expectMoveAfter(page, 2000, "0.0", "1.0");
  await expect(page.locator("[aria-live=off]")).toHaveText("");
  await expect(page).toHaveURL(/#\/2$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
});

test("a tab that is hidden for a minute has no burst on return, and a manual pause survives", async ({
  page,
  show,
}) => {
  await show("timed", {}, frozen);
  await page.clock.fastForward(1000);
  await setHidden(page, true);
  await page.clock.fastForward(60_000);
  await setHidden(page, false);
  await expectMoveAfter(page, 2000, "0.0", "1.0");
  await press(page, "k");
  await setHidden(page, true);
  await page.clock.fastForward(60_000);
  await setHidden(page, false);
  await page.clock.fastForward(60_000);
  await expectAt(page, "1.0");
  await expect(button(page, "Play")).toBeVisible();
});

test("a step that is due after 2 s plays, then its slide waits; play goes on after the wait", async ({
  page,
  show,
}) => {
  await show("dueStep", {}, frozen);
  await expectMoveAfter(page, 2000, "0.0", "0.1");
  await page.clock.fastForward(600_000);
  await expectAt(page, "0.1");
  await press(page, "Space");
  await expectMoveAfter(page, 1000, "1.0", "2.0");
});

test("a deck stops at its end and plays again from the start; a loop goes round without drift", async ({
  page,
  show,
}) => {
  await show("timed", {}, frozen);
  await page.clock.fastForward(20_000);
  await expectAt(page, "2.0");
  await button(page, "Play").click();
  await page.evaluate(() => window.show({ loop: true }));
  await expect(button(page, "Previous")).toBeEnabled();
  await expectMoveAfter(page, 900_000, "2.0", "0.0");
  await press(page, "ArrowLeft");
  await expectMoveAfter(page, 3000, "2.0", "0.0");
});

test("fresh props do not restart a slide, the overview holds it, and a changed duration counts", async ({
  page,
  show,
}) => {
  await show("timed", {}, frozen);
  await page.clock.fastForward(1000);
  await page.evaluate(() => window.show({ id: "again", durations: [4000, 1000] }));
  await page.locator("#again").waitFor();
  await press(page, "o");
  await page.clock.fastForward(60_000);
  await press(page, "Escape");
  await expectMoveAfter(page, 3000, "0.0", "1.0");
});

test("a loop of no length rests, and a broken duration waits and is named", async ({ page, show, problems }) => {
  await show("timed", { loop: true, durations: [0, 0, 0] }, frozen);
  await page.clock.runFor(100);
  await expectAt(page, "2.0");
  await page.evaluate(() => window.show({ durations: [1000, "3s", 1000] }));
  await expect.poll(() => problems).toEqual([expect.stringContaining('scrollreel: duration is "3s"')]);
  await page.evaluate(() => (window.deck.goTo(0), window.deck.play()));
  await page.clock.fastForward(60_000);
  await expectAt(page, "1.0");
});

test("a kiosk pauses for a visitor, and resumes after idle time", async ({ page, show }) => {
  await show("timed", { resumeAfter: 10_000 }, frozen);
  await press(page, "ArrowRight");
  await page.clock.fastForward(9000);
  await page.mouse.move(300, 300);
  await page.clock.fastForward(9900);
  await expect(button(page, "Play")).toBeVisible();
  await page.clock.runFor(100);
  await expect(button(page, "Pause")).toBeVisible();
  await expectMoveAfter(page, 3000, "1.0", "2.0");
});

const audio = (page: Page) =>
  page.locator("audio").evaluate(({ currentTime, paused }: HTMLAudioElement) => ({ currentTime, paused }));
const seek = (page: Page, time: number) =>
  page.locator("audio").evaluate((element: HTMLAudioElement, to) => (element.currentTime = to), time);

test("a narrated deck and its recording follow each other @quick", async ({ page, show, problems }) => {
  await show("narrated");
  // Slide 3 has a 5 s step that only mounting reveals. Without it, 27 s would be on the last slide.
  await seek(page, 27);
  await expectAt(page, "3.0");
  await seek(page, 16);
  await expectAt(page, "2.1");
  await press(page, "End");
  expect(await audio(page)).toEqual({ currentTime: 30, paused: true });
  await page.reload();
  await expect.poll(() => audio(page)).toEqual({ currentTime: 30, paused: true });
  await press(page, "Home", "k");
  await expectAt(page, "1.0");
  await page.locator("audio").evaluate((element: HTMLAudioElement) => element.pause());
  await button(page, "Play").click();
  await seek(page, 39.9);
  await expect(button(page, "Play")).toBeVisible();
  await expectAt(page, "4.0");
  await button(page, "Play").click();
  await expectAt(page, "1.0");
  expect(problems).toEqual([]);
});

test("a recording stops at a slide that waits", async ({ page, show }) => {
  await show("narrated", { waits: true });
  await button(page, "Play").click();
  await expect.poll(() => audio(page)).toEqual({ currentTime: expect.closeTo(0.3), paused: true });
  await expectAt(page, "1.0");
  await press(page, "Space");
  await expectAt(page, "2.0");
  expect((await audio(page)).paused).toBe(false);
});
