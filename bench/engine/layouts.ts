// How many layouts it takes to mount headings that wait to play.
import { markdownTable, median, ratioVerdict } from "../harness/report.js";
import { onPage } from "../harness/site.js";
import { checkEntrance } from "./entrance.js";

/** Both fill the first screen, so they differ only in headings that are out of sight. */
const FEW = 20;
const MANY = 200;

function countLayouts(count: number): Promise<number> {
  return onPage({ entry: "bench/engine/pages/headings.tsx" }, async (session) => {
    const { page, layouts } = session;
    const before = await layouts();
    await page.evaluate((headings) => headingsPage.mount(headings), count);
    const after = await layouts();
    await checkEntrance(session, "the last heading", () =>
      page.evaluate(() => scrollTo(0, document.body.scrollHeight)),
    );
    return after - before;
  });
}

export async function mountLayouts(runs: number): Promise<string> {
  const few: number[] = [];
  const many: number[] = [];
  for (let run = 0; run < runs; run++) {
    few.push(await countLayouts(FEW));
    many.push(await countLayouts(MANY));
  }
  const ratio = median(many) / median(few);
  return markdownTable([
    ["Layouts to mount", `${FEW} headings`, `${MANY} headings`, "Ratio"],
    ["`SplitText play`", `${median(few)}`, `${median(many)}`, ratioVerdict(ratio, 1)],
  ]);
}
