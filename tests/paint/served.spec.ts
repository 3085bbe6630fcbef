// Entrances that a server has rendered, which run as CSS until they are over.
import { engines } from "../engines/browsers.js";
import { serverHtml } from "../harness/bundle.js";
import { fontFolders, loadFonts } from "../harness/fonts.js";
import { serve } from "../harness/server.js";
import { frames } from "../harness/test.js";
import { expect, test as base } from "../scroll/driver.js";
import { difference, screenOf } from "./screen.js";

async function siteFor(name, props = {}, react = 19) {
  const html = await serverHtml("tests/paint/fixtures/played-server.tsx", react, JSON.stringify([name, props]));
  return {
    entry: "tests/paint/fixtures/played-client.tsx",
    react,
    folders: fontFolders,
    body: `<div id="root">${html}</div>`,
  };
}

/** However slow the machine is, the entrances have not run yet. */
const HOLD_STILL = '<style id="still">*{animation-play-state:paused!important}</style>';

function seek(time) {
  for (const animation of document.getAnimations()) animation.currentTime = time;
}

const test = base.extend({
  served: async ({ open, page }, provide) => {
    let shown;
    await provide({
      async open(name, props, react) {
        const site = await siteFor(name, props, react);
        shown = [name, props];
        await open({ ...site, body: HOLD_STILL + site.body });
        await loadFonts(page);
      },
      async at(time) {
        await page.evaluate(seek, time);
        return screenOf(page);
      },
      async hydrate() {
        await page.evaluate((args) => hydrate(...args), shown);
        await frames(page, 6);
      },
      async playOn() {
        await page.evaluate(() => still.remove());
        await expect(page.locator("[data-scrollreel-entrance]")).toHaveCount(0);
      },
      /** What script draws at a progress, in a page of its own. */
      async scripted(name, props) {
        await open({ entry: "tests/paint/fixtures/played-client.tsx", folders: fontFolders });
        await loadFonts(page);
        await page.evaluate((args) => show(...args), [name, props]);
        await frames(page, 3);
        return screenOf(page);
      },
    });
  },
});

const TOP = { x: 0, y: 0, width: 1000, height: 300 };

for (const react of [18, 19]) {
  test(`an entrance runs with no script, and React ${react} neither restarts it nor flashes${react === 19 ? " @quick" : ""}`, async ({
    served,
    story,
    page,
    problems,
  }) => {
    await served.open("Hero", {}, react);
    expect((await served.at(0)).at(90, 90)[0]).toBe(255);
    const before = await served.at(500);
    expect(before.at(90, 90)[0]).toBeCloseTo(128, -1);
    await served.hydrate();
    expect(difference(before, await screenOf(page), TOP)).toBe(0);
    expect((await story.box("afar")).y, "one that starts off screen goes on too").toBe(1600);
    expect(await story.opacity("below")).toBe(0);

    const seen = await page.evaluate(async () => {
      still.remove();
      const opacities = [];
      for (let spare = 5; spare > 0; spare -= hero.hasAttribute("data-scrollreel-entrance") ? 0 : 1) {
        opacities.push(Number(getComputedStyle(hero).opacity));
        await new Promise(requestAnimationFrame);
      }
      return opacities;
    });
    expect([seen[0], seen.at(-1)]).toEqual([0.5, 1]);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    await page.hover("#hero");
    expect(await story.opacity("hero"), "the author's rules are back").toBe(0.5);
    await story.go(9999);
    await expect.poll(() => story.pixel(95, 590)).toEqual([0, 0, 0]);
    expect(problems).toEqual([]);
  });
}

test("the stylesheet paints what script would", async ({ served }) => {
  await served.open("Kinds");
  const screens = [await served.at(250), await served.at(620)];
  expect(difference(...screens, TOP)).toBeGreaterThan(100);
  for (const [index, progress] of [0.25, 0.62].entries()) {
    expect(difference(screens[index], await served.scripted("Kinds", { progress }), TOP)).toBeLessThan(12);
  }
});

test("it shows in print and under reduced motion, and a very late script leaves it shown", async ({
  served,
  story,
  page,
}) => {
  await served.open("Hero");
  for (const media of [{ media: "print" }, { media: "screen", reducedMotion: "reduce" }]) {
    await page.emulateMedia(media);
    expect(await story.pixel(90, 90)).toEqual([0, 0, 0]);
  }
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect((await served.at(5001)).at(90, 90)).toEqual([0, 0, 0]);
  const seen = await page.evaluate(async () => {
    hydrate("Hero");
    const opacities = new Set();
    while (hero.hasAttribute("data-scrollreel-entrance") || opacities.size === 0) {
      await new Promise(requestAnimationFrame);
      opacities.add(getComputedStyle(hero).opacity);
    }
    return [...opacities];
  });
  expect(seen).toEqual(["1"]);
  await expect.poll(() => story.opacity("below")).toBe(0);
});

test.describe("with scripts off", () => {
  test.use({ javaScriptEnabled: false });

  test("it shows at once", async ({ open, story }) => {
    await open(await siteFor("Hero"));
    expect([await story.pixel(90, 90), await story.style("hero", "animationName")]).toEqual([[0, 0, 0], "none"]);
  });
});

for (const [kind, react] of [
  ["word", 19],
  ["word", 18],
  ["char", 19],
]) {
  test(`text enters by ${kind} with no script, and ends as plain text, on React ${react}`, async ({
    served,
    page,
    problems,
  }) => {
    await served.open("Headline", { kind }, react);
    expect((await served.at(0)).data.every((channel) => channel === 255)).toBe(true);
    const halfway = await served.at(500);
    const { nodes } = await (await page.context().newCDPSession(page)).send("Accessibility.getFullAXTree");
    expect(nodes.find(({ role }) => role?.value === "heading").name.value).toBe("AVAST, read the well-told story");
    const inner = await page.locator("#inner").elementHandle();
    await served.hydrate();
    expect(difference(halfway, await screenOf(page), TOP)).toBe(0);
    await served.playOn();
    expect(await page.locator("#text").innerHTML()).toBe('AVAST, read <b id="inner">the well-told</b> story');
    await expect(page.locator("#text")).not.toHaveAttribute("aria-label");
    expect(await inner.evaluate((element) => element.isConnected), "React keeps its nodes").toBe(true);
    expect(problems).toEqual([]);
    // Characters share out their word's width evenly, where script knows the kerning of each pair.
    const scripted = await served.scripted("Headline", { kind, progress: 0.5 });
    expect(difference(halfway, scripted, TOP, { width: 50, height: 50 })).toBeLessThan(kind === "char" ? 12 : 4);
  });
}

test("served text is painted as script paints it, in a flex box, in capitals and with a last frame of its own", async ({
  served,
}) => {
  for (const [kind, progress] of [
    ["flex", 0.8],
    ["capitals", 0.9],
    ["tinted", 1],
    ["tintedWhenWide", 1],
  ]) {
    await served.open("Headline", { kind });
    const screen = await served.at(progress * 1001);
    const scripted = await served.scripted("Headline", { kind, progress });
    expect(difference(screen, scripted, TOP, { width: 50, height: 50 }), kind).toBeLessThan(12);
  }
});

test("served text wraps as plain text does, and the copies of balanced lines are in their places", async ({
  served,
}) => {
  for (const [kind, time] of [
    ["balanced", 999.9],
    ["balancedAroundElement", 999.9],
    ["hyphen", 999.9],
    ["unbroken", 999.9],
    ["narrow", 1001],
  ]) {
    await served.open("Headline", { kind });
    const screen = await served.at(time);
    expect(difference(screen, await served.scripted("Headline", { kind, plain: true }), TOP), kind).toBeLessThan(24);
  }
});

test("an element that a server component streams is hydrated as the server rendered it", async ({
  served,
  page,
  problems,
}) => {
  await served.open("Headline", { kind: "streamed" });
  const inner = await page.locator("#inner").elementHandle();
  await served.hydrate();
  await served.playOn();
  expect([await inner.evaluate((element) => element.isConnected), problems]).toEqual([true, []]);
});

test("a link in served text has no underline until the text has entered", async ({ served }) => {
  await served.open("Headline", { kind: "linked" });
  expect((await served.at(0)).data.every((channel) => channel === 255)).toBe(true);
  const entered = await served.at(1001);
  expect(difference(entered, await served.scripted("Headline", { kind: "linked", plain: true }), TOP)).toBeLessThan(24);
});

test("a late script does not pull back a reader who has left the hash's target", async ({ open, story, page }) => {
  for (const [position, props] of [
    [3200, { height: 100 }],
    [0, { height: 100 }],
    [4200, { height: 3000 }],
    [2300, { height: 100, inPanel: true }],
  ]) {
    const scrolled = () => page.evaluate(() => window.panel?.scrollTop ?? scrollY);
    await open(await siteFor("Linked", props), "/#target");
    await expect.poll(scrolled).toBe(2000);
    await story.go(position, props.inPanel && "panel");
    await page.evaluate((given) => hydrate("Linked", given), props);
    await frames(page, 30);
    expect(await scrolled()).toBe(position);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 600 }, isMobile: true, hasTouch: true });

  test("a served entrance from the side does not widen the page", async ({ served, page }) => {
    await served.open("Sideways");
    expect((await served.at(0)).at(300, 50)).toEqual([0, 0, 0]);
    expect(await page.evaluate(() => [innerWidth, document.documentElement.scrollWidth])).toEqual([390, 390]);
  });
});

test("a screen reader gets a served text's spaces, and all of a long heading's name", async ({ served, page }) => {
  await served.open("Headline", { kind: "long" });
  const { nodes } = await (await page.context().newCDPSession(page)).send("Accessibility.getFullAXTree");
  const namesOf = (wanted) =>
    nodes.filter(({ role, ignored }) => !ignored && role?.value === wanted).map(({ name }) => name.value);
  const text = await page.locator("#text").textContent();
  expect(namesOf("heading")).toEqual([text]);
  expect(namesOf("StaticText").filter((name) => name === " ")).toHaveLength(text.split(" ").length - 1);
});

test("what a served heading hides from a screen reader is not in its name", async ({ served, page }) => {
  await served.open("Headline", { kind: "decorated" });
  const { nodes } = await (await page.context().newCDPSession(page)).send("Accessibility.getFullAXTree");
  expect(nodes.find(({ role }) => role?.value === "heading").name.value.trim()).toBe("Read on");
});

test("served text shows whole in forced colours", async ({ served, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await served.open("Headline", { kind: "word" });
  expect((await served.at(0)).data.includes(0)).toBe(true);
});

test("what a scroller or the screen's side hides waits to be seen, and what was passed does not", async ({
  served,
  story,
  page,
}) => {
  async function opacitiesAt(top) {
    await served.open("Hidden");
    await served.at(5000);
    await story.go(top);
    await served.hydrate();
    return page.locator(".waits").evaluateAll((all) => all.map((each) => Number(getComputedStyle(each).opacity)));
  }
  expect(await opacitiesAt(0)).toEqual([0, 0, 0, 0]);
  expect(await opacitiesAt(800), "no scroll passes what is fixed or not displayed").toEqual([1, 1, 0, 0]);
  await served.open("Hero");
  await served.at(5000);
  await story.go(500);
  await served.hydrate();
  expect(await story.opacity("hero")).toBe(1);
});

test("an entrance that loses its play leaves nothing behind", async ({ served, page }) => {
  await served.open("Switched");
  await served.hydrate();
  await expect(page.locator("[data-scrollreel-entrance],scrollreel-word")).toHaveCount(0);
  await expect(page.locator("#line")).toHaveAttribute("pathLength", "1");
});

test("a value that opens a comment costs only its own entrance", async ({ served, story }) => {
  await served.open("Unclosed");
  await served.at(500);
  expect(await story.opacity("hero")).toBe(0.5);
});

test("the copies end where the text is", async ({ served }) => {
  await served.open("Headline", { kind: "word" });
  const [copies, text] = [await served.at(999.9), await served.at(1001)];
  const plain = await served.scripted("Headline", { kind: "word", plain: true });
  expect(difference(copies, plain, TOP)).toBeLessThan(24);
  expect(difference(text, plain, TOP)).toBeLessThan(24);
});

test("lines enter together until the script comes, and then take turns without a jump", async ({ served, page }) => {
  const shifts = () =>
    page
      .locator("scrollreel-glyphs")
      .evaluateAll((all) => all.map((piece) => Math.round(new DOMMatrix(getComputedStyle(piece).transform).f)));
  await served.open("Headline", { kind: "line" });
  const before = await served.at(200);
  expect(new Set(await shifts()).size).toBe(1);
  await served.hydrate();
  expect(difference(before, await screenOf(page), TOP)).toBeLessThan(2);
  await served.at(600);
  const later = await shifts();
  expect(new Set(later).size).toBe(3);
  expect(later).toEqual(later.toSorted((a, b) => a - b));
  await served.playOn();
});

test("text with a component in it enters as one block", async ({ served, story, problems }) => {
  await served.open("Headline", { kind: "component" });
  await served.at(500);
  await served.hydrate();
  expect(await story.opacity("text")).toBe(0.5);
  await served.playOn();
  expect([await story.opacity("text"), problems]).toEqual([1, []]);
});

for (const [name, { start, missing }] of Object.entries(engines)) {
  test(`${name}: a served entrance runs as CSS, and hydration leaves it running`, async () => {
    test.skip(missing.length > 0, `needs ${missing.join(", ")}`);
    test.slow();
    const options = await siteFor("Hero");
    const site = await serve({ ...options, body: HOLD_STILL + options.body });
    const browser = await start();
    const opacities = () =>
      browser.run(() => [hero, below].map((element) => Number(getComputedStyle(element).opacity)));
    try {
      await browser.goto(site.url);
      await browser.run(seek, 500);
      expect(await opacities()).toEqual([0.5, 1]);
      await expect.poll(() => browser.run(() => typeof hydrate)).toBe("function");
      await browser.run(() => hydrate("Hero"));
      await expect.poll(opacities).toEqual([0.5, 0]);
      await browser.run(() => still.remove());
      await expect.poll(() => browser.run(() => hero.hasAttribute("data-scrollreel-entrance"))).toBe(false);
      expect(await opacities()).toEqual([1, 0]);
    } finally {
      await browser.close();
      site.close();
    }
  });

  test(`${name}: served text has its copies in place and breaks where plain text does, at any width`, async () => {
    test.skip(missing.length > 0, `needs ${missing.join(", ")}`);
    test.slow();
    const options = await siteFor("Headline", { kind: "pretty" });
    const site = await serve({ ...options, body: HOLD_STILL + options.body });
    const browser = await start();
    try {
      await browser.goto(site.url);
      const wrongWidths = await browser.run(() => {
        const text = document.querySelector("h1");
        const plain = text.cloneNode();
        plain.textContent = text.textContent;
        text.after(plain);
        const range = new Range();
        range.setStart(plain.firstChild, plain.textContent.length - "others".length);
        range.setEnd(plain.firstChild, plain.textContent.length);
        const copy = [...text.querySelectorAll("scrollreel-copy")].at(-1);
        const widths = Array.from({ length: 90 }, (_, n) => 250 + 7 * n);
        return widths.filter((width) => {
          text.style.width = plain.style.width = `${width}px`;
          return Math.abs(copy.getBoundingClientRect().x - range.getBoundingClientRect().x) > 4;
        });
      });
      expect(wrongWidths).toEqual([]);
    } finally {
      await browser.close();
      site.close();
    }
  });
}
