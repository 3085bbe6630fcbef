import { createHash } from "node:crypto";
import { serverHtml } from "../harness/bundle.js";
import { frames } from "../harness/test.js";
import { expect, test } from "./driver.js";

async function serverPage(react) {
  const html = await serverHtml("tests/scroll/fixtures/server-render.tsx", react);
  return { react, body: `<div id="root">${html}</div>` };
}

for (const react of [18, 19]) {
  test(`page 1 is right before React ${react} hydrates, and nothing shifts @quick`, async ({
    story,
    page,
    problems,
  }) => {
    await story.open("server-hydrate", undefined, {}, await serverPage(react));
    const read = async () => [await story.centre("pin0"), await story.opacity("pin0"), await story.hit(500, 300)];
    expect(await read()).toEqual([[500, 300], 1, "pin0"]);
    await expect(page.locator("#frame")).toHaveText("First");
    await page.evaluate(() => {
      window.shifts = [];
      new PerformanceObserver((list) => shifts.push(...list.getEntries().map(({ value }) => value))).observe({
        type: "layout-shift",
        buffered: true,
      });
      hydrate();
    });
    await expect.poll(() => story.style("pin0", "position")).toBe("fixed");
    expect(await read()).toEqual([[500, 300], 1, "pin0"]);
    for (const top of [150, 600, 1210, 1500, 1900]) await story.go(top);
    await frames(page);
    expect(await page.evaluate(() => shifts)).toEqual([]);
    expect(problems).toEqual([]);
  });
}

test("a hold is kept under a policy that allows our style elements by hash", async ({ story, page }) => {
  const served = await serverPage(19);
  const hashes = [...served.body.matchAll(/<style[^>]*>(.*?)<\/style>/gs)].map(
    ([, css]) => `'sha256-${createHash("sha256").update(css).digest("base64")}'`,
  );
  const headers = { "content-security-policy": `style-src ${hashes.join(" ")}` };
  await story.open("server-hydrate", undefined, {}, { ...served, headers });
  const held = async () => (await story.box("page2")).top - (await story.box("page1")).top;
  expect(await held()).toBe(1200);
  // As in a browser that cannot read a number from an attribute.
  await page.evaluate(() => document.querySelector("[data-hold]").removeAttribute("data-hold"));
  expect(await held()).toBe(600);
  await page.evaluate(() => hydrate());
  await expect.poll(held).toBe(1200);
});

test.describe("with scripts off", () => {
  test.use({ javaScriptEnabled: false });

  test("all text can be reached and read", async ({ story, page }) => {
    await story.open("server-hydrate", undefined, {}, await serverPage(19));
    for (const id of ["pin0", "late0", "pin1", "late1", "pin2", "late2"]) {
      await page.locator(`#${id}`).evaluate((element) => element.scrollIntoView({ block: "center" }));
      const { top, bottom } = await story.box(id);
      expect([top >= 0 && bottom <= 600, await story.opacity(id)]).toEqual([true, 1]);
    }
  });
});
