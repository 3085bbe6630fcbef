// The listeners that a plain story adds outside its own elements.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { Session } from "../harness/browser.js";
import { markdownTable, verdict } from "../harness/report.js";
import { onPage } from "../harness/site.js";
import { entryOf, pictureOf, type Name } from "../scroll/contenders.js";
import { checkPicture, mount } from "../scroll/measure.js";
import type { Size } from "../scroll/stage.js";

const STORY: Size = { pages: 6, cards: 10 };
const WINDOW_TARGET = 12;

/** Time for a chunk that waits for a timer or an idle moment to load and to run. */
const IDLE_MS = 2000;

type Owner = "window" | "document";

/** The event type of each listener. */
type Listeners = Record<Owner, string[]>;

async function typesOn({ devtools }: Session, owner: Owner): Promise<string[]> {
  const { result } = await devtools.send("Runtime.evaluate", { expression: owner });
  assert(result.objectId, `DevTools gives no handle on ${owner}`);
  const { listeners } = await devtools.send("DOMDebugger.getEventListeners", { objectId: result.objectId });
  return listeners.map(({ type }) => type);
}

function listenersOf(name: Name): Promise<Listeners> {
  return onPage({ entry: entryOf(name) }, async (session) => {
    await mount(session, STORY);
    await sleep(IDLE_MS);
    const listeners = { window: await typesOn(session, "window"), document: await typesOn(session, "document") };
    await checkPicture(session, STORY, pictureOf(name));
    return listeners;
  });
}

/** Takes away one listener for each of the baseline's. */
function without(types: string[], baseline: string[]): string[] {
  const rest = [...types];
  for (const type of baseline) {
    const index = rest.indexOf(type);
    if (index >= 0) rest.splice(index, 1);
  }
  return rest;
}

function tally(types: string[]): string {
  const entries = [...new Set(types)].toSorted().map((type) => {
    const count = types.filter((other) => other === type).length;
    return count > 1 ? `${type} ×${count}` : type;
  });
  return entries.join(", ");
}

export async function storyListeners(): Promise<string> {
  const baseline = await listenersOf("none");
  const story = await listenersOf("default");
  function row(owner: Owner, target?: number): string[] {
    const added = without(story[owner], baseline[owner]);
    return [`\`${owner}\``, verdict(added.length, target, String), tally(added)];
  }
  return markdownTable([
    ["Listeners of a plain story", "Added", "Events"],
    row("window", WINDOW_TARGET),
    row("document"),
  ]);
}
