import * as core from "../../packages/core/src/index.js";
import { readDocs } from "../../apps/docs/content/catalog.js";
import { liveSamples } from "../../apps/docs/content/samples.js";
import { axeFindings, frames } from "../harness/test.js";
import { look, near, see } from "./pixels.js";
import { expect, test } from "./site-test.js";

const isBlank = ({ data }) => data.every((value, at) => value === data[at % 3]);

test.describe("every live sample", () => {
  test.use({ viewport: { width: 360, height: 370 } });

  for (const doc of readDocs().filter((each) => liveSamples(each).length > 0)) {
    test(`of ${doc.slug} shows something that moves, with no warning`, async ({ page, developmentSite, problems }) => {
      test.slow();
      for (const { id } of liveSamples(doc)) {
        await test.step(id, async () => {
          await page.goto(`${developmentSite.url}demo.html?sample=${id}`);
          const first = await see(page, (picture) => expect(isBlank(picture), `${id} is blank`).toBe(false));
          const range = await page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
          if (range > 0) {
            await page.evaluate((top) => scrollTo(0, top), range * 0.8);
            await frames(page);
            await see(page, ({ data }) => expect(data.equals(first.data), `${id} stands still`).toBe(false));
          }
          expect(await page.evaluate(() => document.documentElement.scrollWidth), `${id} fits a phone`).toBe(360);
          expect(problems, id).toEqual([]);
        });
      }
    });
  }
});

test("demos load only near the screen, and the page is accessible with them", async ({ page, visit, site }) => {
  await visit("docs/recipes/");
  const lottie = page.getByRole("group", { name: /Lottie/ });
  await expect(lottie).toBeAttached();
  expect(await page.locator("iframe").count()).toBeLessThan(2);
  const before = site.requests.length;
  await lottie.scrollIntoViewIfNeeded();
  await expect(lottie.frameLocator("iframe").getByRole("img", { name: "A flower" }).locator("path")).not.toHaveCount(0);
  expect(site.requests.slice(before).filter((path) => path.endsWith("bloom.json"))).toHaveLength(1);
  expect(await page.locator("iframe").count()).toBeLessThan(3);
  expect(await axeFindings(page)).toEqual([]);
  await page.evaluate(() => scrollTo(0, 0));
  await expect(lottie.locator("iframe")).toHaveCount(0);
});

test("a demo follows its slider, the wheel, its buttons and the theme", async ({ page, visit }) => {
  await visit("docs/recipes/#shrinking-header");
  const demo = page.getByRole("group", { name: /Shrinking header/ });
  const slider = demo.getByRole("slider");
  await expect(slider).toHaveValue("0");
  const { x, y, width, height } = await demo.locator("iframe").boundingBox();
  const area = { left: Math.ceil(x), top: Math.floor(y), right: Math.floor(x + width), bottom: Math.floor(y + height) };
  const header = (box) => see(page, ({ find }) => near(find("#17123a", area), box));
  await header({ height: 112 });

  await slider.press("End");
  await header({ height: 48 });
  await page.mouse.move(x + 100, y + 200);
  await page.mouse.wheel(0, -height);
  await expect(slider).toHaveValue("500");

  await demo.getByRole("button", { name: "Start again" }).click();
  await header({ height: 112 });
  await expect(slider).toHaveValue("0");
  await demo.getByRole("button", { name: "Phone width" }).click();
  await header({ width: 360 });

  await page.getByRole("button", { name: /light and dark/ }).dispatchEvent("click");
  await see(page, ({ colorAt }) => near(colorAt(Math.round(x + width / 2), area.bottom - 10), [0x1c, 0x1a, 0x18]));
});

test("an entrance waits until its demo is on the reader's screen", async ({ page, visit }) => {
  await visit("docs/recipes/");
  const demo = page.getByRole("group", { name: /Staggered cards/ });
  await demo.evaluate((element) => element.scrollIntoView({ block: "start" }));
  await page.evaluate(() => scrollBy(0, 140 - innerHeight));
  const inner = demo.frameLocator("iframe");
  await expect(inner.locator("html")).toHaveAttribute("data-theme");
  await frames(page, 20);
  await expect(inner.locator("main")).toHaveCount(0);
  await demo.evaluate((element) => element.scrollIntoView({ block: "center" }));
  await expect(inner.getByRole("heading", { name: "Ship" })).toBeVisible();
});

test("a sample that does not exist is named, as text", async ({ page, site }) => {
  await page.goto(`${site.url}demo.html?sample=<b>constructor`);
  await expect(page.locator("body")).toHaveText('The docs have no sample "<b>constructor".');
});

test("the gallery has every preset, and its slider scrolls them all", async ({ page, visit }) => {
  await page.setViewportSize({ width: 1366, height: 1700 });
  await visit("presets/");
  const makesAnimation = ([name, value]) =>
    /^[A-Z][a-z]/.test(name) && !name.endsWith("Error") && typeof value === "function";
  const names = Object.entries(core)
    .filter(makesAnimation)
    .map(([name]) => name);
  const calls = await page.locator(".presets code").allTextContents();
  expect(calls.map((call) => call.split("(")[0]).sort()).toEqual(names.sort());

  async function subjectOf(name) {
    const card = page.locator(".presets li", { hasText: new RegExp(`^${name}\\(`) });
    const box = await card.locator(".preset-pane").boundingBox();
    const [left, top] = [Math.round(box.x), Math.round(box.y)];
    const found = (await look(page)).find("#e5431b", {
      left,
      top,
      right: left + Math.floor(box.width),
      bottom: top + 176,
    });
    return { ...found, x: found.x - left - box.width / 2, y: found.y - top - 88 };
  }
  // The slider covers 2.25 screens, so here the page is three quarters in.
  await page.getByRole("slider").fill("333");
  await expect(async () => {
    near(await subjectOf("Move"), { x: -40, y: 44 });
    near(await subjectOf("Zoom"), { width: 72 * 0.85 });
    near(await subjectOf("Sticky"), { x: 0, y: 0 });
  }).toPass({ timeout: 15_000 });
});
