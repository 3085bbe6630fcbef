// What a long list of stand-alone Animators costs when its host changes, and when it grows.
import assert from "node:assert/strict";
import type { Session } from "../harness/browser.js";
import { markdownTable, median, ratioVerdict } from "../harness/report.js";
import { onPage } from "../harness/site.js";
import type { CardLook, Cards, Change } from "./pages/list.js";

const ENTRY = "bench/engine/pages/list.tsx";

/** Pixels of a card above the bottom of the screen, when it is half in and when it is well inside. */
const HALF_IN = 60;
const WELL_IN = 400;

async function timeOf({ mainThreadMs }: Session, work: () => Promise<void>): Promise<number> {
  const before = await mainThreadMs();
  await work();
  return (await mainThreadMs()) - before;
}

function render({ page }: Session, cards: Cards, count: number): Promise<void> {
  return page.evaluate((kind, length) => listPage.render(kind, length), cards, count);
}

function scrollToCard({ page }: Session, index: number, depth: number): Promise<void> {
  return page.evaluate((card, pixels) => listPage.scrollToCard(card, pixels), index, depth);
}

/** Throws unless the card enters with the scroll and comes to rest, on a page that does not scroll sideways. */
async function checkCard(session: Session, cards: Cards, index: number): Promise<void> {
  async function lookAt(depth: number): Promise<CardLook> {
    await scrollToCard(session, index, depth);
    assert.equal(await session.page.evaluate(() => scrollX), 0, "the page scrolls sideways");
    return session.page.evaluate((card) => listPage.look(card), index);
  }
  if (cards !== "plain") {
    const halfIn = await lookAt(HALF_IN);
    const isEntering = Math.abs(halfIn.opacity - 0.5) < 0.1 && halfIn.distance > 10;
    assert(isEntering, `card ${index} should be half in: ${JSON.stringify(halfIn)}`);
  }
  const wellIn = await lookAt(WELL_IN);
  const isAtRest = wellIn.opacity > 0.99 && wellIn.distance < 1;
  assert(isAtRest, `card ${index} should be at rest: ${JSON.stringify(wellIn)}`);
}

const HOST_CARDS = 1000;
const HOST_TARGET = 1.5;
const CHANGES = 24;
const WARM_UP_CHANGES = 2;

interface HostRow {
  title: string;
  change: Change;
  cards: Cards;
  /** A row without one shows what the others cost before anything changes. */
  target?: number;
}

const hostRows: HostRow[] = [
  { title: "A reading bar's `width`, for each scroll frame", change: "bar", cards: "rising", target: HOST_TARGET },
  { title: "`document.title`", change: "title", cards: "rising", target: HOST_TARGET },
  { title: "A tooltip in a portal", change: "tooltip", cards: "rising", target: HOST_TARGET },
  { title: "A class on the body", change: "className", cards: "rising", target: HOST_TARGET },
  { title: "A frame of a footer's height animation", change: "footer", cards: "rising", target: HOST_TARGET },
  { title: "The same, with cards that enter from the side", change: "footer", cards: "sideways", target: HOST_TARGET },
  { title: "For reference: a scroll frame with no bar", change: "scroll", cards: "rising" },
  { title: "For reference: two frames with no change", change: "nothing", cards: "rising" },
];

/** Main-thread milliseconds for one change of each kind that is listed for these cards. */
function timeChanges(cards: Cards): Promise<Map<Change, number>> {
  const rows = hostRows.filter((row) => cards === "plain" || row.cards === cards);
  return onPage({ entry: ENTRY }, async (session) => {
    const change = (name: Change, times: number): Promise<void> =>
      session.page.evaluate((kind, count) => listPage.change(kind, count), name, times);
    const costs = new Map<Change, number>();
    await render(session, cards, HOST_CARDS);
    await scrollToCard(session, HOST_CARDS / 2, HALF_IN);
    for (const name of new Set(rows.map((row) => row.change))) {
      await change(name, WARM_UP_CHANGES);
      const ms = await timeOf(session, () => change(name, CHANGES));
      costs.set(name, ms / CHANGES);
    }
    // A distant card, which an engine that had stopped measuring would get wrong.
    await checkCard(session, cards, HOST_CARDS - 10);
    return costs;
  });
}

export async function hostChanges(runs: number): Promise<string> {
  const timings: Record<Cards, Map<Change, number>[]> = { plain: [], rising: [], sideways: [] };
  for (let run = 0; run < runs; run++) {
    for (const cards of ["plain", "rising", "sideways"] as const) timings[cards].push(await timeChanges(cards));
  }
  const cost = (cards: Cards, change: Change): number => median(timings[cards].map((run) => run.get(change) ?? NaN));
  return markdownTable([
    ["One change of the host", "Plain page, ms", `${HOST_CARDS.toLocaleString("en")} Animators, ms`, "Ratio"],
    ...hostRows.map(({ title, change, cards, target }) => {
      const plain = cost("plain", change);
      const animated = cost(cards, change);
      return [title, plain.toFixed(2), animated.toFixed(2), ratioVerdict(animated / plain, target)];
    }),
  ]);
}

const SHORT_LIST = 200;
const LONG_LIST = 2000;
const ADDED = 20;
const ADDITIONS = 4;
const GROWTH_TARGET = 1.6;

/** Main-thread milliseconds of each addition to a list whose end is in sight, as it is when a feed loads more. */
function timeAdditions(cards: Cards, count: number): Promise<number[]> {
  return onPage({ entry: ENTRY }, async (session) => {
    const costs: number[] = [];
    await render(session, cards, count);
    await scrollToCard(session, count - 1, HALF_IN);
    // A warm-up, so that the short list does not pay for compiling what the long one's mount has compiled.
    await render(session, cards, count + ADDED);
    for (let addition = 0; addition < ADDITIONS; addition++) {
      await render(session, cards, count);
      costs.push(await timeOf(session, () => render(session, cards, count + ADDED)));
    }
    await checkCard(session, cards, count + ADDED - 1);
    return costs;
  });
}

export async function listGrowth(runs: number): Promise<string> {
  const plain = { cards: "plain" as Cards, short: [] as number[], long: [] as number[] };
  const animated = { cards: "rising" as Cards, short: [] as number[], long: [] as number[] };
  for (let run = 0; run < runs; run++) {
    for (const { cards, short, long } of [plain, animated]) {
      short.push(...(await timeAdditions(cards, SHORT_LIST)));
      long.push(...(await timeAdditions(cards, LONG_LIST)));
    }
  }
  const ratioOf = ({ short, long }: typeof plain): number => median(long) / median(short);
  function row(title: string, timings: typeof plain, target?: number): string[] {
    const times = [timings.short, timings.long].map((costs) => median(costs).toFixed(1));
    return [title, ...times, ratioVerdict(ratioOf(timings), target)];
  }
  return markdownTable([
    [`Adding ${ADDED} cards`, `To ${SHORT_LIST}, ms`, `To ${LONG_LIST.toLocaleString("en")}, ms`, "Ratio"],
    row("Plain cards", plain),
    row("Animators", animated, GROWTH_TARGET),
  ]);
}
