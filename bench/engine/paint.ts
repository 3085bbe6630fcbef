// When a server-rendered headline is painted, if the page's script is late.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { bundle } from "../../tests/harness/bundle.js";
import { inBrowser, type Session } from "../harness/browser.js";
import { markdownTable, median, ratioVerdict } from "../harness/report.js";
import { servePage, type Site } from "../harness/site.js";
import { checkEntrance, ENTRANCE_MS } from "./entrance.js";
import type { Headline } from "./pages/headline.js";

const SCRIPT_DELAY_MS = 2000;
const TARGET = 1.1;

const rows: { title: string; headline: Headline; target?: number }[] = [
  { title: "Plain", headline: "plain" },
  { title: "Hand-written CSS keyframes", headline: "keyframes" },
  { title: "`Animator play`", headline: "animator", target: TARGET },
  { title: "`SplitText play`", headline: "split", target: TARGET },
];

async function serveHeadline(headline: Headline): Promise<Site> {
  const server = await bundle("bench/engine/pages/headline-server.tsx", { mode: "production", platform: "node" });
  const markup = execFileSync(process.execPath, ["-", headline], { input: server, encoding: "utf8" });
  return servePage({ entry: "bench/engine/pages/headline-client.tsx", markup, scriptDelayMs: SCRIPT_DELAY_MS });
}

/** Waits without polling on frames, since a frame on the main thread can bring the paint forward. */
async function load({ page }: Session, site: Site): Promise<void> {
  await page.goto(site.url);
  await page.waitForSelector("[data-hydrated]");
}

/** Runs in the page. The time of the last candidate, or null if that is not the headline. */
function readLargestPaint(): number | null {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "largest-contentful-paint", buffered: true });
  const last = observer.takeRecords().at(-1) as LargestContentfulPaint | undefined;
  // An element that has been removed since, such as a word's copy, is null.
  return !last || last.element?.closest("nav") ? null : last.startTime;
}

async function largestPaint(session: Session, name: string, site: Site): Promise<number> {
  await load(session, site);
  await sleep(ENTRANCE_MS);
  const time = await session.page.evaluate(readLargestPaint);
  assert(time !== null, `Chromium reports no largest paint for ${name}. Does its animation fill forwards?`);
  return time;
}

export async function firstPaint(runs: number): Promise<string> {
  const pages = await Promise.all(
    rows.map(async (row) => ({ ...row, site: await serveHeadline(row.headline), times: [] as number[] })),
  );
  const limitMs = 60_000 * (runs + 1);
  try {
    await inBrowser(async (session) => {
      // Filming disturbs the timing, so it has loads of its own. They also warm the browser up.
      for (const { title, site } of pages.filter(({ headline }) => headline !== "plain")) {
        await session.page.goto("about:blank");
        await checkEntrance(session, title, () => load(session, site));
      }
      for (let run = 0; run < runs; run++) {
        for (const { title, site, times } of pages) times.push(await largestPaint(session, title, site));
      }
    }, limitMs);
  } finally {
    for (const { site } of pages) site.close();
  }
  const reference = median(pages.find(({ headline }) => headline === "keyframes")?.times ?? []);
  return markdownTable([
    [`Headline, with the script ${SCRIPT_DELAY_MS / 1000} s late`, "Largest contentful paint, ms", "Against keyframes"],
    ...pages.map(({ title, times, target }) => [
      title,
      median(times).toFixed(0),
      ratioVerdict(median(times) / reference, target),
    ]),
  ]);
}
