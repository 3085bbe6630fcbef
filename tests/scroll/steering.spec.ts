import { expect, test } from "./driver.js";

/** Lets every timer and move finish, on a clock that the test winds. */
async function settle(page) {
  for (let round = 0; round < 3; round++) {
    // Scroll events come with real frames.
    await page.evaluate(() => new Promise((done) => realFrame(() => realFrame(done))));
    await page.clock.runFor(700);
  }
}

async function wheel(page, story, by) {
  const from = await story.scrollY();
  await page.mouse.wheel(0, by);
  await expect.poll(story.scrollY).not.toBe(from);
}

test.beforeEach(async ({ page }) => {
  await page.addInitScript(() => (window.realFrame = requestAnimationFrame.bind(window)));
  await page.clock.install();
});

test("mandatory snap carries slow wheel ticks on, and lets go in the footer", async ({ story, page }) => {
  await story.open("steering", "Story", { snap: "mandatory" });
  const stops = [];
  for (const by of [100, 100, 100, 100, 100, -50, -200, -100]) {
    await wheel(page, story, by);
    await settle(page);
    stops.push(await story.scrollY());
  }
  expect(stops).toEqual([600, 1200, 1800, 1900, 2000, 1950, 1200, 600]);
});

test("proximity snaps only when close, and never undoes a short scroll", async ({ story, page }) => {
  await story.open("steering", "Story", { snap: "proximity" });
  for (const [to, rests] of [
    [100, 100],
    [300, 300],
    [450, 600],
    [1260, 1200],
    [1150, 1150],
    [700, 600],
  ]) {
    await story.go(to);
    await settle(page);
    expect(await story.scrollY(), `from ${to}`).toBe(rests);
  }
});

test("snap leaves a hold alone, and waits for a finger to lift", async ({ story, page }) => {
  await story.open("steering", "Story", { snap: "mandatory", holds: { 1: 2 } });
  for (const [to, rests] of [
    [900, 900],
    [1900, 2400],
    [2300, 1800],
  ]) {
    await story.go(to);
    await settle(page);
    expect(await story.scrollY()).toBe(rests);
  }
  await page.dispatchEvent("#page1", "touchstart");
  await story.go(1900);
  await settle(page);
  expect(await story.scrollY()).toBe(1900);
  await page.dispatchEvent("#page1", "touchend");
  await settle(page);
  expect(await story.scrollY()).toBe(2400);
});

test("scrollToPage reaches the nearest page that exists, and the page is reported", async ({ story, page }) => {
  await story.open("steering", "Story", { holds: { 1: 2 } });
  expect(await page.evaluate(() => handle.id)).toBe("story");
  await page.evaluate(() => handle.scrollToPage(2));
  await settle(page);
  expect([await story.scrollY(), (await story.log()).at(-1)]).toEqual([2400, 2]);
  for (const [index, top, reported] of [
    [99, 3000, 3],
    [-1, 0, 0],
  ]) {
    expect(await page.evaluate((n) => (handle.scrollToPage(n, { behavior: "instant" }), scrollY), index)).toBe(top);
    await settle(page);
    expect(await story.log()).toEqual([reported]);
  }
});

for (const [cause, interrupt] of Object.entries({
  "the wheel turns": () => dispatchEvent(new WheelEvent("wheel")),
  "the story unmounts": () => window.show("Other"),
  "the path changes": () => history.pushState(null, "", "/elsewhere"),
  "the app scrolls": () => scrollTo(0, 50),
})) {
  test(`a smooth move ends at once when ${cause}`, async ({ story, page }) => {
    await story.open("steering", "Story", { count: 20 });
    await page.clock.pauseAt(Date.now() + 600_000);
    await page.evaluate(() => handle.scrollToPage(19));
    await page.clock.runFor(100);
    expect(await story.scrollY()).toBeGreaterThan(1000);
    await page.evaluate(interrupt);
    const stopped = await story.scrollY();
    await page.clock.runFor(1000);
    expect(await story.scrollY()).toBe(stopped);
    expect(stopped).toBeLessThan(19 * 600);
  });
}

test("smoothing lags by its time constant, and leaves the scroll itself alone @quick", async ({ story, page }) => {
  await story.open("steering", "Story", { smooth: 400 });
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.evaluate(() => new Promise((done) => (addEventListener("scroll", done), scrollTo(0, 600))).then(() => {}));
  await page.clock.runFor(400);
  expect(await story.scrollY()).toBe(600);
  expect(await story.opacity("fade1")).toBeCloseTo(1 - Math.exp(-1), 1);
  // One long frame makes up as much as many short ones.
  await page.clock.fastForward(400);
  expect(await story.opacity("fade1")).toBeCloseTo(1 - Math.exp(-2), 1);
  await page.clock.runFor(4000);
  expect(await story.opacity("fade1")).toBe(1);
});

test("enter and leave come in pairs, with the direction @quick", async ({ story }) => {
  await story.open("steering", "Crossing");
  for (const [top, calls] of [
    [500, ["enter forward"]],
    [900, []],
    [1300, ["leave forward"]],
    [1100, ["enter backward"]],
    [0, ["leave backward"]],
    [2000, ["enter forward", "leave forward"]],
  ]) {
    await story.go(top);
    await expect.poll(() => story.scrollY()).toBe(top);
    const heard = [];
    await expect.poll(async () => (heard.push(...(await story.log())), heard)).toEqual(calls);
  }
});
