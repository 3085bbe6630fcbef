import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { currentSlide, pdfPages, press } from "../deck/deck-test.js";
import { expect, test } from "../site/site-test.js";

const PATH = "examples/talk/";

/** Each slide's opening words, and how many steps it has. */
const outline = Object.entries({
  "Everything is one number": 0,
  "A page can move in four ways": 4,
  "The model": 0,
  "Any source drives any target": 3,
  "A story is pages and presets": 2,
  "One set of phases": 0,
  "From a number to a frame": 1,
  "You are the source": 3,
  "Scroll up, and it plays backwards": 0,
  "In the browser": 0,
  "Two drivers, one picture": 0,
  "A film is frames too": 0,
  "Pack it, then scrub it": 1,
  "Write it once": 0,
  "This talk is one file": 2,
  "Keys for the stage": 0,
  "Now write yours": 0,
});

const forwardLines = (page) => currentSlide(page).locator("[data-code-line=forward]");

/** The text that lies outside its slide, or is smaller on the screen than `least` pixels. */
const unreadable = (slide, least: number) =>
  slide.evaluate((element, smallest) => {
    const box = element.getBoundingClientRect();
    const scale = box.width / element.offsetWidth;
    return [...element.querySelectorAll("h1,h2,h3,p,li,td,[data-code-line],.katex-html>*")]
      .filter((text) => {
        const { left, right, top, bottom } = text.getBoundingClientRect();
        const isInside = left >= box.left && right <= box.right && top >= box.top && bottom <= box.bottom;
        const isFooter = text.matches(".keynote-footer");
        return !isInside || (!isFooter && parseFloat(getComputedStyle(text).fontSize) * scale < smallest);
      })
      .map((text) => text.textContent);
  }, least);

/** How many pixels of a picture have the logo's colour. */
async function logoPixels(picture: Buffer): Promise<number> {
  const data = await sharp(picture).removeAlpha().raw().toBuffer();
  let count = 0;
  for (let at = 0; at < data.length; at += 3) {
    if ([0xe5, 0x43, 0x1b].every((value, channel) => Math.abs(data[at + channel] - value) < 12)) count++;
  }
  return count;
}

test.beforeEach(({ site }) => test.skip(!existsSync(join(site.folder, "art/film.mp4")), "The film needs ffmpeg."));

test("keys alone go through every slide and step", async ({ page, visit, site }) => {
  await page.setViewportSize({ width: 1280, height: 868 });
  const requestsBefore = site.requests.length;
  await visit(PATH);
  const slide = currentSlide(page);
  const stays = {
    "A story is pages and presets": () => expect(forwardLines(page)).toHaveText([/<Animator/, /Hello/, /<\/Animator/]),
    "From a number to a frame": () => expect(slide.locator(".katex-display .katex")).toHaveCSS("font-family", /KaTeX/),
    "You are the source": async () => {
      const lamp = await sharp(await slide.getByRole("img", { name: "A lamp" }).screenshot()).stats();
      expect(lamp.channels[2].stdev).toBeGreaterThan(20);
    },
    "A film is frames too": async () => {
      await expect.poll(() => slide.locator("video").evaluate((video) => video.currentTime)).toBeGreaterThan(0);
    },
  };
  for (const [index, [words, steps]] of outline.entries()) {
    await expect(slide).toContainText(words);
    await press(page, ...Array(steps).fill("PageDown"));
    if (index > 0) await expect(page).toHaveURL(new RegExp(`#/${index + 1}${steps ? `/${steps}` : ""}$`));
    await expect(slide.locator("[data-deck-step=hidden]")).toHaveCount(0);
    await expect(slide.locator(".keynote-footer")).toHaveText(`Scrollreel ${index + 1}`);
    expect(await unreadable(slide, 20)).toEqual([]);
    await stays[words]?.();
    await press(page, "PageDown");
  }
  await press(page, "7", "Enter");
  await expect(slide).toContainText("From a number to a frame");
  await press(page, "o", "ArrowLeft", "Enter");
  await expect(slide.getByRole("columnheader")).toHaveCount(5);

  const scripts = site.requests.slice(requestsBefore).filter((path) => path.endsWith(".js"));
  const loaded = scripts.map((path) => readFileSync(join(site.folder, path.slice(path.indexOf("assets/"))))).join();
  expect(loaded).toContain("Nobody had to write that");
  expect(loaded).not.toContain("scopeName");
});

test("the presenter view has the notes and the next slide, and steers the code", async ({ page, visit }) => {
  await visit(`${PATH}#/5`);
  await expect(forwardLines(page)).toHaveText([/<ScrollContainer>/, /<\/ScrollContainer>/]);
  const opening = page.waitForEvent("popup");
  await press(page, "p");
  const presenter = await opening;
  const notes = presenter.getByRole("group", { name: "Notes" });
  await expect(notes.getByRole("listitem")).toHaveCount(3);
  await expect(presenter.locator("[data-role=next] table")).toBeVisible();
  await expect(page.getByText("The container measures.", { exact: true })).toHaveCount(0);

  await press(presenter, "PageDown");
  for (const window of [presenter, page]) {
    await expect(forwardLines(window)).toHaveText([/<ScrollPage/, /<\/ScrollPage>/]);
  }
  await press(presenter, "7", "Enter");
  await expect(notes.locator(".katex")).toBeVisible();
  await expect(currentSlide(page)).toContainText("From a number to a frame");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true });

  test("scrolling reaches every slide and code step, and all of it can be read", async ({ page, visit }) => {
    await visit(PATH);
    await expect(page.locator("[data-deck=slide]")).toHaveCount(outline.length);
    const seen = await page.evaluate(async () => {
      const places = new Set<string>();
      const deck = document.querySelector(".keynote");
      while (deck.getBoundingClientRect().bottom > innerHeight) {
        scrollBy({ top: innerHeight / 4, behavior: "instant" });
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        const slide = document.elementFromPoint(innerWidth / 2, innerHeight / 2).closest("[data-deck=slide]");
        const line = slide?.querySelector("[data-code-line=forward]")?.textContent.trim() ?? "";
        if (slide) places.add(slide.querySelector(".keynote-footer span").textContent + line.slice(0, 11));
      }
      return [...places].join(" ");
    });
    expect(seen).toBe(
      "1 2 3 4 5<ScrollCont 5<ScrollPage 5<Animator a 6 7 8 9 10 11 12 13 13<ImageSeque 14 " +
        "15## Two thin 15<Steps> 15<Notes>Brea 16 17",
    );
    for (const slide of await page.locator("[data-deck=slide]").all()) expect(await unreadable(slide, 11)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

for (const [how, query] of Object.entries({ "print mode": "?mode=print", "the browser's Print": "#/2" })) {
  test(`${how} gives a page for each slide, with its logo and number, and no notes`, async ({ page, visit }) => {
    await visit(PATH + query);
    await page.waitForLoadState("networkidle");
    const pdf = await page.pdf({ preferCSSPageSize: true });
    const pages = pdfPages(pdf);
    expect(pages).toHaveLength(outline.length);
    for (const [index, [words]] of outline.entries()) {
      expect(pages[index]).toContain(words);
      expect(pages[index]).toMatch(new RegExp(`Scrollreel.* ${index + 1}\\b`));
    }
    expect(pages[4]).toContain("<h1>Hello</h1>");
    expect(pages[6]).toContain("Nothing in it remembers");
    expect(pages[8]).toMatch(/^Scroll up, and it plays backwards\. Nobody had to write that\. What/);
    expect(pages.join()).not.toContain("Ten minutes");
    for (const number of ["2", "16"]) {
      const picture = execFileSync("pdftoppm", ["-png", "-r", "72", "-f", number, "-l", number, "-"], { input: pdf });
      expect(await logoPixels(picture)).toBeGreaterThan(50);
    }
  });
}
