import type { Page } from "@playwright/test";
import { axeFindings } from "../harness/test.js";
import { button, currentSlide, expect, expectAt, pixel, press, test } from "./deck-test.js";
import { openPresenter, reload, watchLinks } from "./windows.js";

// Without this a reloaded window would be silent for want of a click, whatever the deck did.
test.use({
  launchOptions: ({ launchOptions }, provide) =>
    provide({ ...launchOptions, args: [...launchOptions.args, "--autoplay-policy=no-user-gesture-required"] }),
});

test.beforeEach(({ context }) => watchLinks(context));

test("the presenter view shows this slide, the next, notes and times; either window steers @quick", async ({
  page,
  show,
  problems,
}) => {
  await show("talk", { url: false, talkDuration: 600_000 }, { frozen: true });
  await press(page, "ArrowRight");
  const presenter = await openPresenter(page);
  await expect(currentSlide(presenter)).toContainText("Two");
  await expect(presenter.locator("[data-role=next]").getByText("Beta")).toBeVisible();
  await expect(presenter.getByRole("group", { name: "Notes" })).toHaveText("Second notes");
  await expect(page.getByText("Second notes")).toHaveCount(0);
  await page.clock.fastForward(65_000);
  await expect(presenter.getByRole("timer")).toHaveText(["1:05", "8:55"]);

  await press(presenter, "ArrowRight", "ArrowRight");
  await expectAt(page, "2.1");
  await reload(page);
  await expectAt(page, "2.1");
  await press(page, "ArrowRight");
  await expectAt(presenter, "2.2");
  await reload(presenter);
  await expectAt(presenter, "2.2");
  await expect(presenter.getByRole("timer").first()).toHaveText("1:05");
  await page.clock.resume();
  expect(await axeFindings(presenter)).toEqual([]);
  expect(problems).toEqual([]);
});

test("a step's audio sounds once, and a timed slide advances once, whichever window reloads", async ({
  page,
  show,
}) => {
  await show("sound", { autoPlay: true }, { frozen: true });
  const presenter = await openPresenter(page);
  const sounding = (window: Page) =>
    window.locator("audio").evaluateAll((all: HTMLAudioElement[]) => all.filter((each) => !each.paused).length);
  const sounds = () => Promise.all([page, presenter].map(sounding));
  await page.waitForFunction(() => document.querySelector("audio").readyState === 4);
  expect(await sounds()).toEqual([0, 0]);
  await press(presenter, "Space");
  await expect.poll(sounds).toEqual([1, 0]);
  for (const window of [presenter, page]) {
    await reload(window);
    await expectAt(window, "0.1");
    await expect.poll(sounds).toEqual([1, 0]);
  }

  await press(page, "Space");
  await expectAt(presenter, "1.0");
  expect(await sounds()).toEqual([0, 0]);
  expect(await Promise.all([page, presenter].map((window) => window.evaluate("log")))).toEqual([["live 1"], []]);
  await page.clock.fastForward(2000);
  await reload(presenter);
  await expect(presenter.getByRole("timer", { name: "Remaining" })).toHaveText(/1:0[13]/);
  await page.clock.fastForward(1500);
  for (const window of [page, presenter]) await expectAt(window, "2.0");
  await button(presenter, "Pause").click();
  await reload(page);
  await expect(button(page, "Play")).toBeVisible();
  await expectAt(page, "2.0");
});

test("a presenter steers only its own deck: not another on the page, nor the same in another tab", async ({
  page,
  show,
  context,
}) => {
  await show("two");
  const tab = await context.newPage();
  await tab.goto(page.url());
  await page.getByRole("heading", { name: "other 1" }).click();
  const presenter = await openPresenter(page);
  await press(presenter, "End");
  await expectAt(page, "2.0", "other");
  await expectAt(page, "0.0");
  await expectAt(tab, "0.0", "other");
  await page.evaluate(() => (window.deck.next(), window.other.goTo(0)));
  await expectAt(presenter, "0.0", "other");
  await expectAt(presenter, "0.0");
});

test("the presenter view steers a recording, and does not play it", async ({ page, show }) => {
  await show("narrated");
  const presenter = await openPresenter(page);
  await press(presenter, "k");
  await expectAt(presenter, "1.0");
  await press(presenter, "k");
  await expect(button(page, "Play")).toBeVisible();
  await press(presenter, "End");
  await page.waitForFunction(() => document.querySelector("audio").currentTime === 30);
  expect(await presenter.evaluate(() => document.querySelector("audio").played.length)).toBe(0);
});

const stage = { entry: "tests/deck/fixtures/stage.tsx" };

test("a key counts even if it is pressed before the first window has answered", async ({ page, show, context }) => {
  await context.addInitScript(() => {
    if (!opener) return;
    const post = BroadcastChannel.prototype.postMessage;
    const held = [];
    BroadcastChannel.prototype.postMessage = function (message) {
      held.push(() => post.call(this, message));
    };
    window.release = () => {
      BroadcastChannel.prototype.postMessage = post;
      // StrictMode has closed the first channels.
      for (const send of held) new Promise(send).catch(() => {});
    };
  });
  await show("talk", { url: false });
  await press(page, "ArrowRight", "ArrowRight");
  const [presenter] = await Promise.all([page.waitForEvent("popup"), press(page, "p")]);
  await presenter.getByRole("timer", { name: "Elapsed" }).waitFor();
  await press(presenter, "PageDown");
  await presenter.evaluate(() => window.release());
  for (const window of [page, presenter]) await expectAt(window, "2.1");
});

test("the presenter plays, seeks and pauses the audience's video, and blacks out their screen", async ({
  page,
  show,
}) => {
  await show("video", {}, stage);
  const presenter = await openPresenter(page);
  const videos = () =>
    Promise.all(
      [page, presenter].map((window) =>
        window
          .locator("video")
          .evaluate(({ paused, muted, currentTime }) => ({ paused, muted, late: currentTime >= 20 })),
      ),
    );
  const both = (state) => [false, true].map((muted) => ({ ...state, muted }));
  await presenter.waitForFunction(() => document.querySelector("video").readyState === 4);
  const { x, y, width, height } = await presenter.locator("video").boundingBox();
  const scale = width / 1088;
  const clickPlay = () => presenter.mouse.click(x + 24 * scale, y + height - 48 * scale);
  await clickPlay();
  await expect.poll(videos).toEqual(both({ paused: false, late: false }));
  await presenter.locator("video").evaluate((video) => (video.currentTime = 21));
  await expect.poll(videos).toEqual(both({ paused: false, late: true }));
  await reload(presenter);
  await expect.poll(videos).toEqual(both({ paused: false, late: true }));
  await clickPlay();
  await expect.poll(videos).toEqual(both({ paused: true, late: true }));

  await press(presenter, "b");
  await expect.poll(() => pixel(page, 20, 20)).toBe("0,0,0");
  await press(presenter, "PageDown", "PageDown");
  await expectAt(page, "1.0");
  expect(await pixel(page, 20, 20)).toBe("252,251,248");
});

test("a frame is loaded only while it shows, adds no history, and never plays for the presenter", async ({
  page,
  show,
}) => {
  await show("frames", {}, stage);
  async function sounds(window = page) {
    const count = () => Array.from(document.querySelectorAll("audio")).filter((audio) => !audio.paused).length;
    const counts = await Promise.all(window.frames().map((frame) => frame.evaluate(count).catch(() => NaN)));
    return counts.reduce((sum, each) => sum + each);
  }
  await expect(page.getByTitle("Player")).not.toHaveAttribute("src");
  const entries = await page.evaluate(() => history.length);
  for (const expected of [1, 2, 0]) {
    await press(page, "PageDown");
    await expect.poll(sounds).toBe(expected);
  }
  expect(await page.evaluate(() => history.length)).toBe(entries + 3);
  await press(page, "PageUp", "PageUp");
  await expect.poll(sounds).toBe(1);
  const presenter = await openPresenter(page);
  await expect(presenter.getByTitle("Player")).not.toHaveAttribute("src");
  expect(await sounds(presenter)).toBe(0);
});
