// An uncaught error or rejection in any page fails the test that is running, unless that test expects it.
import { expect, type BrowserContext, type BrowserType } from "@playwright/test";

// A worker runs one test at a time, so these belong to that test, also where its browser is shared.
const thrown: string[] = [];
const expected: RegExp[] = [];

/** Lets pages throw errors whose message matches, and fails the test if none has by its end. */
export function expectPageError(pattern: RegExp) {
  expected.push(pattern);
}

export function recordPageError(error: string) {
  thrown.push(error);
}

/** Ends a test's record, and throws if it is not what the test expected. */
export function checkPageErrors() {
  const errors = thrown.splice(0);
  const patterns = expected.splice(0);
  const unexpected = errors.filter((error) => !patterns.some((pattern) => pattern.test(error)));
  const absent = patterns.filter((pattern) => !errors.some((error) => pattern.test(error)));
  expect(unexpected, "Uncaught page errors. A test that means them calls expectPageError().").toEqual([]);
  expect(absent, "Expected page errors that no page threw.").toEqual([]);
}

function watchContext(context: BrowserContext) {
  return context.on("weberror", (webError) => recordPageError(webError.error().message));
}

/** Playwright has no event for a launch, so its methods are wrapped. That also reaches a test's own browsers. */
export function watchLaunches(browserType: BrowserType) {
  const launch = browserType.launch.bind(browserType);
  const launchPersistentContext = browserType.launchPersistentContext.bind(browserType);
  browserType.launch = async (...args) => (await launch(...args)).on("context", watchContext);
  browserType.launchPersistentContext = async (...args) => watchContext(await launchPersistentContext(...args));
}

export const REPORT_PATH = "/page-error";

/** The request is synchronous, so that it has arrived by the time the page answers the test again. */
const reporter = `<script>{
  const report = (error) => {
    const request = new XMLHttpRequest();
    request.open("POST", "${REPORT_PATH}", false);
    request.send(error?.message ?? String(error));
  };
  addEventListener("error", (event) => report(event.error ?? event.message));
  addEventListener("unhandledrejection", (event) => report(event.reason));
  window.reportsErrors = true;
  document.currentScript.remove();
}</script>`;

/** WebKitGTK's driver tells of no errors. So outside Chromium, a page reports its own to the server it came from. */
export function withErrorReporter(html: string | Uint8Array, userAgent = "") {
  if (!userAgent.startsWith("Mozilla/") || userAgent.includes("Chrome/")) return html;
  return Buffer.from(html)
    .toString()
    .replace(/^(<!doctype html>)?/i, (doctype) => doctype + reporter);
}
