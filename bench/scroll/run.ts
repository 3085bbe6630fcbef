// Scrolls the same story with Scrollreel and its peers. For the flags, see flags.ts.
import { inBrowser, type Session } from "../harness/browser.js";
import { weighPage } from "../harness/bundle.js";
import { hardware } from "../harness/report.js";
import { servePage } from "../harness/site.js";
import { contenders, entryOf, pictureOf, type Name } from "./contenders.js";
import { flags } from "./flags.js";
import { checkPicture, mount, opacitiesWhileBlocked, scroll } from "./measure.js";
import { createResults, label } from "./results.js";
import { detailed, idleTable, mountTable, partsTable, scrollTable, targetTable, usual } from "./tables.js";

/** From this many cards on, some peers take all their time, so each peer gets one run. */
const MANY_CARDS = 5000;

/** The two pages of the table of waiting `play` Animators. */
const IDLE_PAGES = [
  ["none", "plain"],
  ["default", "play"],
] as const;

const { names, sizes, mounts, runs, limitMs, blocked, idle } = flags;
const ours = names.filter((name) => contenders[name].kind === "ours");
const results = createResults();
let version = "";

/** Runs a job on a contender's page in a new browser. It gives the figures that `keys` name. */
async function trial(
  name: Name,
  keys: string[],
  job: (session: Session) => Promise<number[]>,
  page = { entry: entryOf(name), query: name as string },
): Promise<void> {
  if (results.failure(name, keys[0]!)) return;
  const site = await servePage({ entry: page.entry });
  try {
    const figures = await inBrowser(async (session) => {
      version = session.version;
      await session.page.goto(`${site.url}/?${page.query}`);
      return job(session);
    }, limitMs);
    keys.forEach((key, index) => results.add(name, key, figures[index]!));
    console.error(name, ...keys.map((key, index) => `| ${key}: ${+figures[index]!.toFixed(2)}`));
  } catch (error) {
    const late = (error as Error).message.startsWith("not finished");
    console.error(name, `| ${keys[0]}: ${(error as Error).message}`);
    for (const key of keys) results.fail(name, key, late ? "not finished" : "failed");
    // A slow peer is a result. A wrong picture is not.
    if (!late || ours.includes(name)) process.exitCode = 1;
  } finally {
    site.close();
  }
}

// In turns, so that a change in the machine's load falls on all.
for (let run = 0; run < runs; run++) {
  for (const size of sizes) {
    for (const name of run && size.pages * size.cards >= MANY_CARDS ? ours : names) {
      const keys = ["mount", "frames", "frame", "script", "style"].map((key) => `${key} ${label(size)}`);
      await trial(name, keys, async (session) => {
        const figures = [await mount(session, size), ...(await scroll(session))];
        await checkPicture(session, size, pictureOf(name));
        return figures;
      });
    }
  }
  for (const [name, query] of idle ? IDLE_PAGES : []) {
    const page = { entry: "bench/scroll/contenders/play.tsx", query };
    await trial(
      name,
      ["idle mount", "idle frames", "idle frame", "idle script"],
      async (session) => [await mount(session, usual), ...(await scroll(session))],
      page,
    );
  }
  for (const count of ours.length ? mounts : []) {
    const size = { pages: Math.ceil(count / usual.cards), cards: Math.min(count, usual.cards) };
    await trial(ours[0]!, [`mount ${count}`], async (session) => [await mount(session, size)]);
  }
}

const baseline = await weighPage(entryOf("none"));

for (const name of names) {
  const { firstLoad, onDemand } = await weighPage(entryOf(name));
  results.add(name, "first load", (firstLoad - baseline.firstLoad) / 1000);
  results.add(name, "on demand", (onDemand - baseline.onDemand) / 1000);
  if (!blocked || name === "none") continue;
  await trial(name, ["blocked"], async (session) => {
    await mount(session, { pages: 10, cards: 10 });
    return [await opacitiesWhileBlocked(session)];
  });
}

console.log(`Headless Chromium ${version} without a GPU, at 1280×720, on ${hardware()}.`);
console.log(`Times are main-thread milliseconds, medians of ${runs}. From ${MANY_CARDS} cards on, a peer has one run.`);
console.log(`Sizes are pages × cards. A run is stopped after ${limitMs / 1000} s.\n`);
console.log(scrollTable(results, names, sizes));
for (const size of detailed(sizes)) console.log(`\n${partsTable(results, names, size)}`);
if (ours.length && mounts.length) console.log(`\n${mountTable(results, ours[0]!, mounts)}`);
if (idle) console.log(`\n${idleTable(results)}`);
console.log(`\n${targetTable(results)}`);
