import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readDocs } from "../../apps/docs/content/catalog.js";
import { examples } from "../../apps/docs/src/gallery/examples.js";
import { axeFindings, frames } from "../harness/test.js";
import { expect, test } from "./site-test.js";

const phone = { width: 360, height: 700 };
const desktop = { width: 1366, height: 768 };
const designed = [
  "",
  "scrubber/",
  "playground/",
  "presets/",
  "examples/",
  "docs/",
  ...examples.map(({ name }) => `examples/${name}/`),
];
const written = readDocs().map(({ slug }) => `docs/${slug}/`);

const overflow = (page) => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

/** The first line of each code sample that is wider than its box, or whose box is wider than the column. */
const overflowingCode = (page) =>
  page.evaluate(() => {
    for (const details of document.querySelectorAll("details:has(pre)")) details.open = true;
    return [...document.querySelectorAll("pre")]
      .filter((pre) => !pre.closest("[data-app]") || pre.closest(".code"))
      .filter((pre) => pre.scrollWidth > pre.clientWidth || pre.offsetWidth > pre.closest("article, main").clientWidth)
      .map((pre) => pre.textContent.split("\n")[0]);
  });

async function checkPage({ page, visit }, path, colorScheme) {
  const [size, other] = colorScheme === "light" ? [desktop, phone] : [phone, desktop];
  await page.setViewportSize(size);
  await page.emulateMedia({ colorScheme });
  await visit(path);
  if (path === "scrubber/") await expect(page.getByRole("slider")).toBeVisible();
  // Text that is caught while it slides or fades has no one contrast.
  if (path === "examples/deck/") await page.getByRole("button", { name: "Pause" }).dispatchEvent("click");
  if (path === "examples/deck/")
    await page.waitForFunction(() => !document.getAnimations().some((each) => each.playState === "running"));
  await expect(page.locator("h1")).toHaveCount(1);
  expect(await axeFindings(page)).toEqual([]);
  expect(await overflow(page)).toBe(0);
  expect(await overflowingCode(page)).toEqual([]);
  await page.setViewportSize(other);
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await frames(page);
  expect(await overflow(page)).toBe(0);
  expect(await overflowingCode(page)).toEqual([]);
}

for (const [turn, colorScheme] of ["dark", "light"].entries()) {
  const setting = `in ${colorScheme} at ${(colorScheme === "light" ? desktop : phone).width} px`;
  for (const path of designed) {
    test(`/${path} is sound ${setting}`, ({ page, visit }) => checkPage({ page, visit }, path, colorScheme));
  }
  // Written pages share one layout and palette, so they take turns at the two settings.
  test(`every other written page is sound ${setting}`, async ({ page, visit }) => {
    test.setTimeout(300_000);
    for (const path of written.filter((_, at) => at % 2 === turn)) {
      await test.step(path, () => checkPage({ page, visit }, path, colorScheme));
    }
  });
}

test("those are all the pages, and every address in them leads to a file of the site", ({ site }) => {
  const files = readdirSync(site.folder, { recursive: true }).filter((name) => name.endsWith("index.html"));
  const paths = files.map((name) => name.replaceAll("\\", "/").replace("index.html", ""));
  expect(paths.toSorted()).toEqual([...designed, ...written].sort());
  const broken = paths.flatMap((path) =>
    [...readFileSync(join(site.folder, path, "index.html"), "utf8").matchAll(/<(\w+)[^<>]* (?:href|src)="([^"]*)"/g)]
      .filter(([, tag, address]) => {
        const url = new URL(address, site.url + path);
        if (url.protocol === "data:") return false;
        // A reader may follow a link elsewhere, but nothing may load from there.
        if (!url.href.startsWith(new URL(site.url).origin)) return tag !== "a";
        const file = (url.origin + url.pathname).replace(site.url, "/").replace(/\/$/, "/index.html");
        return !existsSync(join(site.folder, decodeURIComponent(file)));
      })
      .map(([, , address]) => `/${path}: ${address}`),
  );
  expect(broken).toEqual([]);
});

test("search works from the keyboard alone", async ({ page, visit, site }) => {
  await visit("docs/pack/");
  await page.keyboard.press("/");
  await page.keyboard.type("zzzzqq");
  await expect(page.getByRole("status")).toContainText("Nothing matches");
  await page.getByLabel("Search terms").fill("loadAtlas");
  const first = page.getByRole("dialog").getByRole("link").first();
  await expect(first).toContainText("loadAtlas");
  expect(await axeFindings(page)).toEqual([]);
  await page.keyboard.press("ArrowDown");
  await expect(first).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(`${site.url}docs/reference/atlases/#loadatlas`);
  await expect(page.locator("#loadatlas")).toBeInViewport();
  await expect(page.locator(".contents [aria-current]")).toHaveText("loadAtlas");
});

test("the first Tab skips to the content, and a chosen theme lasts", async ({ page, visit }) => {
  const paper = () => page.evaluate(() => +getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]);
  await visit("examples/");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Skip to content" })).toBeInViewport();
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: /Product landing page/ })).toBeFocused();
  expect(await paper()).toBeGreaterThan(200);
  await page.getByRole("button", { name: /light and dark/ }).press("Enter");
  await visit("docs/");
  expect(await paper()).toBeLessThan(50);
});

test.describe("without script", () => {
  test.use({ javaScriptEnabled: false, viewport: phone });

  test("a phone can still get from one page of the docs to another", async ({ page, site }) => {
    await page.goto(`${site.url}docs/pack/`);
    await page.getByText("All pages").click();
    await page.locator(".drawer").getByRole("link", { name: "Sprites" }).first().click();
    await expect(page.locator("h1")).toHaveText("Sprites");
  });
});
