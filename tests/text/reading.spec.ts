import { serverHtml } from "../harness/bundle.js";
import { axeFindings } from "../harness/test.js";
import { freezeTime } from "../harness/time.js";
import { capture, ENTRY, expect, inkIn, mismatch, pieces, test } from "./text-test.js";

const inkOn = async (page) => inkIn((await capture(page))());

test("while its characters move, text is read, found and copied once, as words @quick", async ({ page, show }) => {
  await show("Headline", { by: "char", progress: 0.5 });
  expect((await pieces(page)).length).toBe("Readmuchmoretoday".length);

  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send("Accessibility.getFullAXTree");
  const namesOf = (role) =>
    nodes.filter((node) => !node.ignored && node.role.value === role).map(({ name }) => name.value.trim());
  expect(namesOf("heading")).toEqual(["Read much more today"]);
  expect(namesOf("link")).toEqual(["much more"]);
  expect(namesOf("StaticText").filter(Boolean).sort()).toEqual(["Read", "much more", "today"]);
  expect((await axeFindings(page)).filter((finding) => !finding.startsWith("color-contrast"))).toEqual([]);

  const found = await page.evaluate(() => {
    const matches = (text) => {
      getSelection().removeAllRanges();
      let count = 0;
      while (count < 5 && window.find(text)) count++;
      return count;
    };
    return [matches("Read much more today"), matches("y")];
  });
  expect(found).toEqual([1, 1]);

  await page.evaluate(() => getSelection().removeAllRanges());
  const unselected = await inkOn(page);
  await page.locator("#text").click({ clickCount: 3, position: { x: 10, y: 20 } });
  expect(await page.evaluate(() => getSelection().toString().trim())).toBe("Read much more today");
  expect(await inkOn(page)).toBeGreaterThan(2 * unselected);
  expect(await page.textContent("#text")).toBe("Read much more today");

  await page.getByRole("link").click();
  expect(page.url()).toContain("#more");
});

test("hidden text shows whole on paper, in forced colours, and while the keyboard is in it", async ({ page, show }) => {
  await show("Headline", { progress: 1 });
  const whole = await inkOn(page);
  await show("Headline", { progress: 0 });
  expect(await inkOn(page)).toBe(0);
  await page.emulateMedia({ media: "print" });
  expect(await inkOn(page)).toBe(whole);
  await page.emulateMedia({ media: "screen", forcedColors: "active" });
  expect(await inkOn(page)).toBeGreaterThan(0.9 * whole);
  await page.emulateMedia({ forcedColors: "none" });
  await page.keyboard.press("Tab");
  expect(await inkOn(page)).toBeGreaterThan(whole);
});

test("under reduced motion nothing rises, and an entrance is not played", async ({ page, show }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await show("Headline", { animation: "none" });
  const whole = (await capture(page))();
  for (const props of [{ animation: "rise", mask: true, progress: 0 }, { play: { duration: 60_000 } }]) {
    await show("Headline", props);
    expect(mismatch((await capture(page))(), whole)).toBe(0);
  }
});

test("pieces follow text that changes, and React keeps its nodes", async ({ page, show, problems }) => {
  await show("Changing");
  const node = await page.evaluateHandle(() => document.querySelector("u").firstChild);
  expect(await pieces(page)).toEqual(["9| ", "clicks"]);
  await page.locator("u").click();
  await expect.poll(() => pieces(page)).toEqual(["10| ", "clicks"]);
  expect(await node.evaluate((text) => text === document.querySelector("h1 > u").firstChild)).toBe(true);

  for (const text of ["one two", "", "three"]) {
    await show("Headline", { text, progress: 0.5 });
    expect(await pieces(page)).toEqual(text.split(" ").filter(Boolean));
  }
  expect(problems).toEqual([]);
});

test("text that is given as HTML is split, and followed as it changes", async ({ page, show, problems }) => {
  await show("FromHtml", { html: "one <b>two</b>" });
  expect(await pieces(page)).toEqual(["one", "two"]);
  await show("FromHtml", { html: "<i>three</i>" });
  expect(await pieces(page)).toEqual(["three"]);
  expect(problems).toEqual([]);
});

test("emphasis marks do not show before their text", async ({ page, show }) => {
  await show("Headline", { progress: 0, style: { textEmphasis: "dot red" } });
  expect(await inkOn(page)).toBe(0);
});

test("a button in hidden text stays as it is", async ({ page, show }) => {
  await show("WithButton");
  const button = await page.getByRole("button").boundingBox();
  const hidden = await capture(page);
  await page.locator("#text").evaluate((heading) => heading.removeAttribute("data-scrollreel-split"));
  expect(inkIn(hidden({ width: button.x - 1 }))).toBe(0);
  expect(mismatch(hidden(button), (await capture(page))(button))).toBe(0);
});

test("on a slide it plays when the slide is shown @quick", async ({ page, open }) => {
  await freezeTime(page);
  await open({ entry: ENTRY });
  await page.evaluate(() => window.show("Talk"));
  await page.clock.runFor(2000);
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => page.clock.runFor(16).then(() => pieces(page))).toEqual(["Second|slide"]);
  await page.clock.runFor(500);
  const box = await page.locator("#text").boundingBox();
  const rising = (await capture(page))(box);
  await page.clock.runFor(1000);
  expect(await pieces(page)).toEqual([]);
  expect(mismatch(rising, (await capture(page))(box))).toBeGreaterThan(0.01);
});

test("text has pieces only near the viewport, and unmounting leaves nothing behind", async ({ page, show }) => {
  await show("Headline", { progress: 0.5, style: { marginTop: 5000 } });
  expect(await pieces(page)).toEqual([]);
  const heading = await page.locator("#text").elementHandle();
  await heading.scrollIntoViewIfNeeded();
  await expect.poll(() => pieces(page)).toEqual(["Read", "much| ", "more", "today"]);
  await show(null);
  expect(await heading.evaluate((element) => [element.childElementCount, element.getAttributeNames()])).toEqual([
    2,
    ["id", "style"],
  ]);
});

test("a wrong prop, or too much text, is named once and the text still shows", async ({ page, show, problems }) => {
  await show("Headline", { by: "words", stagger: 50, progress: 0.9 });
  expect(await pieces(page)).toHaveLength(4);
  await show("Headline", { text: "many ".repeat(401 * 2), by: "char", progress: 0 });
  expect(await inkOn(page)).toBeGreaterThan(1000);
  expect(problems).toEqual([
    expect.stringContaining('by="words"'),
    expect.stringContaining("stagger 50"),
    expect.stringContaining("over 2000 characters"),
  ]);
});

async function serverPage(react) {
  return { entry: ENTRY, react, body: `<div id="root">${await serverHtml("tests/text/render.tsx", react)}</div>` };
}

for (const react of [18, 19]) {
  test(`served text further down waits to be seen once React ${react} hydrates`, async ({ page, open, problems }) => {
    await open(await serverPage(react));
    await page.evaluate(() => window.hydrate());
    await expect(page.locator("#below")).toHaveAttribute("data-scrollreel-split");
    await page.locator("#below").scrollIntoViewIfNeeded();
    await expect(page.locator("#below")).not.toHaveAttribute("data-scrollreel-split");
    await expect(page.locator("#below > *")).toHaveCount(0);
    expect(problems).toEqual([]);
  });
}

test.describe("with scripts off", () => {
  test.use({ javaScriptEnabled: false });

  test("served text shows", async ({ page, open }) => {
    await open(await serverPage(19));
    expect(await inkOn(page)).toBeGreaterThan(1000);
  });
});

test("many headings take no more layouts to mount than a few", async ({ page, show }) => {
  await show(null);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Performance.enable");
  const layouts = async () =>
    (await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "LayoutCount").value;
  const counts = [];
  for (const count of [4, 100]) {
    await show(null);
    const before = await layouts();
    await show("Headings", { count });
    counts.push((await layouts()) - before);
  }
  expect((await pieces(page)).length).toBeGreaterThan(20);
  expect(counts[1]).toBeLessThanOrEqual(counts[0] + 1);
});
