import { frames } from "../harness/test.js";
import { drivers } from "../scroll/driver.js";
import { capture, expect, inkIn, mismatch, pieces, test } from "./text-test.js";

const MOST_MISMATCH = 0.02;
/** Turned letters are smoothed differently at each fraction of a pixel. */
const allowanceFor = (name) => (name === "vertical" || name === "turned" ? 0.07 : MOST_MISMATCH);

test.describe("the gallery", () => {
  test.use({ viewport: { width: 1000, height: 700 } });

  const cellsOf = (page) =>
    page
      .locator("[data-sample]")
      .evaluateAll((all) =>
        all.map((cell) => ({ name: cell.dataset.sample, ...cell.getBoundingClientRect().toJSON() })),
      );

  for (const driver of drivers) {
    test(`pieces lie exactly over the unsplit text (${driver})`, async ({ page, show, problems }) => {
      await show("Gallery");
      const cells = await cellsOf(page);
      const unsplit = await capture(page);
      const missesShift = (cell) =>
        mismatch(unsplit({ ...cell, y: cell.y + 1 }), unsplit(cell)) < allowanceFor(cell.name);
      expect(cells.filter(missesShift)).toEqual([]);
      for (const by of ["word", "char", "line"]) {
        await show("Gallery", { by, driver, mask: by === "line" });
        await expect(page.locator("[data-scrollreel-split]")).toHaveCount(cells.length);
        const native = await page.evaluate(() =>
          document.getAnimations().some(({ timeline }) => timeline instanceof ScrollTimeline),
        );
        expect(native).toBe(driver === "native");
        const split = await capture(page);
        const wrong = cells
          .map((cell) => ({ name: cell.name, mismatch: mismatch(split(cell), unsplit(cell)) }))
          .filter((result) => !(result.mismatch < allowanceFor(result.name)));
        expect.soft(wrong, by).toEqual([]);
      }
      expect(problems).toEqual([]);
    });
  }

  test("nothing shows before an entrance, and after it the markup and pixels are the unsplit ones", async ({
    page,
    show,
  }) => {
    await show("Gallery");
    const unsplit = { html: await page.innerHTML("#root"), pixels: (await capture(page))() };
    for (const entrance of [{ animation: "fade" }, { animation: "rise", mask: true }]) {
      await show("Gallery", { by: "line", ...entrance, progress: 0 });
      expect(inkIn((await capture(page))()), entrance.animation).toBe(0);
      await show("Gallery", { by: "line", ...entrance, progress: 1 });
      expect(await page.innerHTML("#root")).toBe(unsplit.html);
      expect(mismatch((await capture(page))(), unsplit.pixels)).toBe(0);
    }
  });
});

for (const driver of drivers) {
  test(`words enter one after another with the scroll, both ways (${driver}) @quick`, async ({ page, show }) => {
    await show("Scrolled", { driver, stagger: 1 });
    async function opacitiesAt(top) {
      await page.evaluate((y) => scrollTo(0, y), top);
      await frames(page, 3);
      const screen = await capture(page);
      // Each word is two solid cells of 24 px, and a space follows it.
      return [0, 1, 2, 3].map((word) => screen({ x: 72 * word + 12, y: 600 - top + 20, width: 1, height: 1 })[0] / 255);
    }
    const near = (values) => values.map((value) => expect.closeTo(value, 1));
    expect(await opacitiesAt(50)).toEqual(near([0.5, 0, 0, 0]));
    expect(await opacitiesAt(275)).toEqual(near([1, 1, 0.75, 0]));
    expect(await opacitiesAt(500)).toEqual([1, 1, 1, 1]);
    expect(await pieces(page)).toEqual([]);
    expect(await opacitiesAt(125)).toEqual(near([1, 0.25, 0, 0]));

    await show("Scrolled", { driver, stagger: 0 });
    expect(await opacitiesAt(200)).toEqual(near([0.5, 0.5, 0.5, 0.5]));
  });
}

test("lines follow a resize, a change of style and a font that comes late", async ({ page, show, problems }) => {
  const text = "mmmm iiii mmmm iiii mmmm";
  const style = { font: '40px/50px Late, "DejaVu Sans"', height: 200, margin: 0 };
  async function expectLines(lines, extraStyle) {
    await expect.poll(() => pieces(page)).toEqual(lines);
    const split = (await capture(page))();
    await show("Headline", { text, style: { ...style, ...extraStyle }, animation: "none" });
    expect(mismatch(split, (await capture(page))())).toBeLessThan(MOST_MISMATCH);
    await showLines(extraStyle);
  }
  const showLines = (extraStyle) =>
    show("Headline", { text, style: { ...style, ...extraStyle }, by: "line", animation: "still", progress: 0.5 });

  await showLines();
  await expectLines(["mmmm|iiii|mmmm|iiii|mmmm"]);
  await page.setViewportSize({ width: 360, height: 600 });
  await expectLines(["mmmm|iiii", "mmmm|iiii", "mmmm"]);
  // Added after it has loaded, it fires no event, and the heading keeps its size.
  await page.evaluate(async () =>
    document.fonts.add(await new FontFace("Late", "url(/fonts/DejaVuSansMono.ttf)").load()),
  );
  await expectLines(["mmmm|iiii|mmmm", "iiii|mmmm"]);
  await showLines({ textAlign: "right" });
  await expectLines(["mmmm|iiii|mmmm", "iiii|mmmm"], { textAlign: "right" });
  expect(problems).toEqual([]);
});

test("a piece that travels does not make the page scroll sideways", async ({ page, show }) => {
  await show("Headline", { animation: "fadeAndTravel", progress: 0.2 });
  expect(await pieces(page)).toHaveLength(4);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(1000);
});

test("the page's rules for every element and for spans leave the pieces alone", async ({ page, show }) => {
  await show("Headline", { animation: "none" });
  await page.addStyleTag({
    content: `*, ::before { font-size: 24px; color: navy; max-width: 100%; padding: 1px } h1 { font-size: 50px }
      h1 span { display: block; color: red } h1 > em { color: green }`,
  });
  const unsplit = (await capture(page))();
  await show("Headline", { by: "char", animation: "still", progress: 0.5 });
  expect(await pieces(page)).toContain("R");
  expect(mismatch((await capture(page))(), unsplit)).toBeLessThan(MOST_MISMATCH);
});

test("the author's transitions do not slow the change from pieces to text", async ({ page, show }) => {
  await show("Headline", { progress: 1 });
  const whole = (await capture(page))();
  await page.addStyleTag({ content: "* { transition: all 60s }" });
  await show("Headline", { progress: 0 });
  expect(inkIn((await capture(page))())).toBe(0);
  await show("Headline", { progress: 1 });
  expect(mismatch((await capture(page))(), whole)).toBe(0);
});
