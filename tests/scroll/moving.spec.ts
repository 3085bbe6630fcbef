import { frames } from "../harness/test.js";
import { drivers, expect, test } from "./driver.js";

/** Waits until any snap has begun, and then until the page has stood still. Timers run in order. */
async function rest(page) {
  return page.evaluate(async () => {
    const read = () => document.getElementById("box")?.scrollTop ?? scrollY;
    let before;
    do {
      before = read();
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve, 160));
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    } while (read() !== before || document.querySelector(".lenis-smooth"));
    return before;
  });
}

for (const driver of drivers) {
  test(`focus moves the page only when the reader moved it, ${driver}`, async ({ story, page }) => {
    await story.open("moving", "Form", { driver });
    await story.go(700);
    await page.click("#field");
    await frames(page, 6);
    expect(await story.scrollY()).toBe(700);
    await story.go(4000);
    // What a browser sends on the return to a tab.
    await page.evaluate(() => {
      dispatchEvent(new FocusEvent("focus"));
      field.dispatchEvent(new FocusEvent("focusin", { bubbles: true }));
    });
    await frames(page, 6);
    await page.evaluate(() => (field.blur(), field.focus({ preventScroll: true })));
    await frames(page, 6);
    expect(await story.scrollY()).toBe(4000);

    await page.evaluate(() => (field.blur(), field.focus()));
    await expect.poll(() => story.opacity("fields")).toBeGreaterThan(0.21);
    await expect(page.locator("#field")).toBeInViewport({ ratio: 1 });
  });

  test(`a link's target ends in sight, below the scroll padding, ${driver}`, async ({ story, page }) => {
    await story.open("moving", "Form", { driver });
    await page.addStyleTag({ content: "html{scroll-padding-top:80px}" });
    await page.click("#to-title");
    await frames(page, 8);
    expect([(await story.box("title")).top, await story.opacity("title")]).toEqual([80, 1]);
    await page.click("#to-drifting");
    await frames(page, 12);
    expect((await story.box("drifting")).top).toBeGreaterThanOrEqual(79);
    await expect(page.locator("#drifting")).toBeInViewport({ ratio: 1 });
    await story.show("Story", { driver });
    await page.click("#to-topmost");
    await frames(page, 8);
    expect((await story.box("topmost")).top).toBe(80);
  });
}

test("mandatory snap leaves a link's target in sight, and then goes on working", async ({ story, page }) => {
  await story.open("moving", "Story", { snap: "mandatory" });
  await page.click("#to-heading");
  await rest(page);
  await expect(page.locator("#heading")).toBeInViewport({ ratio: 1 });
  await page.mouse.wheel(0, 50);
  await expect.poll(story.scrollY).toBe(1800);
});

for (const [name, screens] of Object.entries({ Story: 1, Boxed: 0.5 })) {
  test(`mandatory snap keeps its page as the window is resized, ${name}`, async ({ story, page }) => {
    await story.open("moving", name, { snap: "mandatory", css: "*{overflow-anchor:none}" });
    await page.evaluate(() => handle.scrollToPage(2, { behavior: "instant" }));
    await rest(page);
    await story.log();
    for (const height of [400, 700]) {
      await page.setViewportSize({ width: 1000, height });
      expect(await rest(page)).toBe(2 * height * screens);
    }
    expect(await story.log()).toEqual([]);
  });
}

test("scrollToPage goes to a stop, and snap rests on each @quick", async ({ story, page, problems }) => {
  await story.open("moving", "Story", { snap: "mandatory", stops: { price: 0.75, specs: 0.25 } });
  await page.evaluate(() => handle.scrollToPage(1, { stop: "specs", behavior: "instant" }));
  expect(await rest(page)).toBe(900);
  for (const [to, rests] of [
    [950, 1500],
    [1400, 900],
  ]) {
    await story.go(to);
    await expect.poll(story.scrollY).toBe(rests);
  }
  expect(problems).toEqual([]);
  await page.evaluate(() => handle.scrollToPage(1, { stop: "toString", behavior: "instant" }));
  expect(await rest(page)).toBe(600);
  expect(problems).toEqual([expect.stringMatching(/no stop "toString".*"price", "specs"/)]);
});

test("snap, scrollToPage and links arrive while Lenis runs", async ({ story, page }) => {
  await story.open("moving", "Story", { snap: "mandatory" });
  await page.evaluate(() => void new Lenis({ autoRaf: true }));
  await page.mouse.move(300, 300);
  const turnWheel = async (by) => {
    await page.mouse.wheel(0, by);
    await expect(page.locator("html")).toHaveClass(/lenis-smooth/);
  };
  await turnWheel(120);
  await expect.poll(story.scrollY).toBe(600);
  expect(await rest(page)).toBe(600);

  await turnWheel(-120);
  await page.evaluate(() => handle.scrollToPage(4));
  await expect.poll(story.scrollY).toBe(2400);
  expect(await rest(page)).toBe(2400);

  for (const id of ["heading", "faded"]) {
    await turnWheel(200);
    await page.evaluate((name) => document.getElementById(`to-${name}`).click(), id);
    await rest(page);
    await expect(page.locator(`#${id}`)).toBeInViewport({ ratio: 1 });
  }
  expect(await story.opacity("faded")).toBe(1);
});
