import { serve } from "../harness/server.js";
import { expect, test } from "../harness/test.js";
import { engines, type Browser } from "./browsers.js";

/** Steers the fixture in one browser. */
function createStage(browser: Browser, url: string) {
  const { run } = browser;
  const look = (id: string) => run((name) => window.look(name), id);
  let visits = 0;
  return {
    ...browser,
    /** Loads the page afresh with one story on it. */
    async show(story: string, props: object = {}, hash = "") {
      const visit = `${++visits}`;
      await browser.goto(`${url}/?${new URLSearchParams({ story, props: JSON.stringify(props), visit })}${hash}`);
      // WebKit may report a page as loaded before its module script has run, so the page itself says when.
      await expect.poll(() => run(() => window.rendered), { message: story, intervals: [20, 100] }).toBe(visit);
    },
    /** Scrolls the window, or the element `#scroller` where there is one. */
    go: (top: number, left = 0) => run((to) => window.go(to), { top, left }),
    /** Waits until an element has its centre at `x` and `y`, and this `opacity`, as far as they are given. */
    sees: (id: string, expected: { x?: number; y?: number; opacity?: number }) =>
      expect.poll(() => look(id), { message: `#${id}`, intervals: [20, 100] }).toMatchObject(expected),
    look,
    /** The id of what a click at a point would hit. */
    hit: (x: number, y: number) => run((...at) => document.elementFromPoint(...at)?.closest("[id]")?.id, x, y),
    log: () => run(() => window.log),
  };
}

export type Stage = ReturnType<typeof createStage>;
type Scenario = (title: string, body: (stage: Stage) => Promise<void>) => void;

/** Declares scenarios once for each engine. They share its browser, and fail on a console error or warning too. */
export function inEachEngine(declare: (scenario: Scenario, engine: string) => void) {
  for (const [name, { start, missing }] of Object.entries(engines)) {
    test.describe(missing.length ? `${name} (skipped without ${missing.join(", ")})` : name, () => {
      test.skip(missing.length > 0);
      let site: Awaited<ReturnType<typeof serve>>;
      let stage: Stage;
      test.beforeAll(async () => {
        test.setTimeout(120_000);
        site = await serve({ entry: "tests/engines/fixtures/main.tsx" });
        stage = createStage(await start(), site.url);
      });
      test.afterAll(async () => {
        site?.close();
        await stage?.close();
      });
      const scenario: Scenario = (title, body) =>
        test(title, async () => {
          await body(stage);
          expect(await stage.run(() => window.problems)).toEqual([]);
        });
      declare(scenario, name);
    });
  }
}
