import { readFileSync } from "node:fs";
import { join } from "node:path";
import { examples } from "../../apps/docs/src/gallery/examples.js";
import { root } from "../../scripts/run.mjs";
import { expect, test } from "./site-test.js";

const scrollScreens = (page, screens) => page.evaluate((count) => scrollTo(0, count * innerHeight), screens);

/** Waits for a sequence's canvas to hold something else than `before`, and gives that. */
async function nextPicture(sequence, before?: number) {
  const read = () =>
    sequence.locator("canvas").evaluate((canvas) => {
      const copy = new OffscreenCanvas(32, 32).getContext("2d");
      copy.drawImage(canvas, 0, 0, 32, 32);
      return copy.getImageData(0, 0, 32, 32).data.reduce((sum, value, at) => sum + value * at, 0);
    });
  await expect.poll(async () => ![0, before].includes(await read())).toBe(true);
  return read();
}

test("the hero stays pinned while scroll turns the lens, forwards and back", async ({ page, visit }) => {
  await visit("");
  const lens = page.getByRole("img", { name: /camera lens/ });
  let picture = await nextPicture(lens);
  const box = await lens.boundingBox();
  for (const [screens, frame] of [
    [3, "72"],
    [1.51, "37"],
    [0, "01"],
  ]) {
    await scrollScreens(page, screens);
    await expect(page.getByTestId("hero-frame")).toHaveText(`Frame ${frame} / 72`);
    picture = await nextPicture(lens, picture);
    expect(await lens.boundingBox()).toEqual(box);
  }
});

test("Tab brings each link of the home story into view", async ({ page, visit }) => {
  await visit("");
  const links = await page.locator("main a").all();
  await links[0].focus();
  for (const link of links) {
    while (!(await link.evaluate((element) => element === document.activeElement))) await page.keyboard.press("Tab");
    await expect(link).toBeInViewport({ ratio: 0.5 });
  }
});

test("the home page's links to recipes each lead to a heading", async ({ page, visit }) => {
  await visit("");
  const anchors = await page.locator(".effects-list a").evaluateAll((links) => links.map(({ hash }) => hash));
  expect(anchors.length).toBeGreaterThan(0);
  await visit("docs/recipes/");
  await expect(page.locator(anchors.join())).toHaveCount(anchors.length);
});

test("the home page's timed presentation plays in view, pauses and steps", async ({ page, visit }) => {
  await page.clock.install();
  await visit("");
  const projector = page.locator(".projector");
  const readout = projector.locator(".readout");
  await projector.scrollIntoViewIfNeeded();
  await expect(projector).toContainText("Any element");
  await projector.getByRole("button", { name: "Pause" }).click();
  const paused = await readout.textContent();
  await page.clock.runFor(2500);
  await expect(readout).toHaveText(paused);
  await projector.getByRole("button", { name: "Next frame" }).click();
  await expect(readout).toHaveText(`${(parseInt(paused) % 5) + 1} / 5`);
});

test("the product's lamp opens as its captions take turns", async ({ page, visit }) => {
  await visit("examples/product/");
  const lamp = page.getByRole("img", { name: /white lamp/ });
  const caption = page.locator(".product-words").last();
  await expect(caption).toHaveCSS("opacity", "0");
  const closed = await nextPicture(lamp);
  await scrollScreens(page, 2.5);
  await expect(caption).toHaveCSS("opacity", "1");
  await nextPicture(lamp, closed);
});

test("the data story's chart stays pinned and follows the steps", async ({ page, visit }) => {
  await visit("examples/data-story/");
  const chart = page.getByRole("img", { name: /Hours of daylight/ });
  for (const city of ["Tromsø", "Cairo"]) {
    await page
      .locator(".daylight section", { hasText: city })
      .evaluate((step) => step.scrollIntoView({ block: "center" }));
    await expect(chart.locator("[data-state=active]")).toHaveText(city);
    await expect(chart.locator("[data-state=active] path")).toHaveCSS("stroke-dashoffset", "0px");
    expect((await chart.boundingBox()).y).toBe(0);
  }
});

test("the deck moves on by itself, and by key", async ({ page, visit }) => {
  await visit("examples/deck/");
  await expect(page.getByRole("heading", { name: /differ a little/ })).toBeVisible();
  await page.keyboard.press("End");
  await expect(page.getByRole("heading", { name: "Nothing ever moved." })).toBeVisible();
});

test("each example shows and copies the files that it runs", async ({ page, visit, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  for (const { name, files } of examples) {
    await visit(`examples/${name}/`);
    const sources = files.map((file) => readFileSync(join(root, "apps/docs/src/examples", file), "utf8").trimEnd());
    expect(await page.locator("#source pre").allTextContents()).toEqual(sources);
    await page.getByRole("link", { name: "View source" }).click();
    await expect(page.getByRole("heading", { name: "The source" })).toBeInViewport();
    await page.getByRole("button", { name: "Copy" }).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(sources[0]);
  }
});
