import { chromium, type Page } from "@playwright/test";
import { engines } from "../engines/browsers.js";
import { checkPageErrors } from "./page-errors.js";
import { serve } from "./server.js";
import { expect, expectPageError, test } from "./test.js";

/** Rejections are reported in a task of their own, so the page says when that has run. */
const html = `<!doctype html>
<script>onunhandledrejection = () => setTimeout(() => (document.title = "Done"))</script>
<script>Promise.reject(new Error("A rejection")); throw new Error("An exception")</script>`;
const bothErrors = /Uncaught page errors[^]*An exception[^]*A rejection/;

let site: Awaited<ReturnType<typeof serve>>;
test.beforeAll(async () => {
  site = await serve({ routes: { "/": html, "/quiet.html": "<!doctype html>" } });
});
test.afterAll(() => site.close());

async function throwIn(page: Page) {
  await page.goto(site.url);
  await expect(page).toHaveTitle("Done");
}

test("a test whose page throws fails, with no code of its own @quick", async ({ page }) => {
  await throwIn(page);
  // Marked last, so that only the guard can supply the failure.
  test.fail();
});

test("errors that a test expects do not fail it @quick", async ({ page }) => {
  expectPageError(/^An exception$/);
  expectPageError(/^A rejection$/);
  await throwIn(page);
});

test("expecting one error excuses no other, and an expected error must come", async ({ page }) => {
  expectPageError(/An exception/);
  await throwIn(page);
  expect(checkPageErrors).toThrow(/Uncaught page errors[^]*A rejection/);

  expectPageError(/Never thrown/);
  expect(checkPageErrors).toThrow(/no page threw[^]*Never thrown/);
});

test("errors are seen in a popup, and in a test's own pages and contexts", async ({ page, context, browser }) => {
  await page.goto(`${site.url}/quiet.html`);
  const [popup] = await Promise.all([page.waitForEvent("popup"), page.evaluate(() => void window.open("/"))]);
  await expect(popup).toHaveTitle("Done");
  expect(checkPageErrors, "popup").toThrow(bothErrors);

  for (const [name, owner] of Object.entries({ context, browser, "new context": await browser.newContext() })) {
    const opened = await owner.newPage();
    await throwIn(opened);
    expect(checkPageErrors, name).toThrow(bothErrors);
    if (owner !== context) await opened.context().close();
  }
});

test("errors are seen in a Chromium that a test launches", async ({ launchOptions }) => {
  for (const launch of [
    () => chromium.launch(launchOptions),
    () => chromium.launchPersistentContext("", launchOptions),
  ]) {
    const launched = await launch();
    try {
      await throwIn(await launched.newPage());
      expect(checkPageErrors).toThrow(bothErrors);
    } finally {
      await launched.close();
    }
  }
});

for (const [name, { start, missing }] of Object.entries(engines)) {
  test(`errors are seen in ${name}, also after their page has gone`, async () => {
    test.skip(missing.length > 0, `needs ${missing.join(", ")}`);
    test.slow();
    const browser = await start();
    try {
      await browser.goto(site.url);
      await expect.poll(() => browser.run(() => document.title)).toBe("Done");
      await browser.goto(`${site.url}/quiet.html`);
      expect(checkPageErrors).toThrow(bothErrors);
    } finally {
      await browser.close();
    }
  });
}
