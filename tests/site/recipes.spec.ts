// Each recipe as the site runs it, in an 800 × 400 window. The figures are worked out from the recipes' own numbers.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { readDocs } from "../../apps/docs/content/catalog.js";
import { liveSamples } from "../../apps/docs/content/samples.js";
import { frames } from "../harness/test.js";
import { FRAME_MS, freezeTime } from "../harness/time.js";
import { look, near, see } from "./pixels.js";
import { expect, test } from "./site-test.js";

const [FLAME, GOLD, MINT, SKY, NIGHT] = ["#ff6a3d", "#f0c24b", "#54d6b8", "#8fb0ff", "#17123a"];
const [PAPER, INK] = ["#fffdf9", "#1a1611"];
const channels = (hex) => [...Buffer.from(hex.slice(1), "hex")];

async function scroll(page, top) {
  await page.evaluate((y) => scrollTo(0, y), top);
  await frames(page);
}

/** Scrolls, and expects the box round a colour. */
async function boxAt(page, top, color, box, area = {}) {
  await scroll(page, top);
  return see(page, ({ find }) => near(find(color, area), box));
}

/** In frozen time, lets frames pass one by one until a screenshot passes `test`, and gives it. */
async function runUntil(page, test) {
  let picture;
  await expect
    .poll(
      async () => {
        await page.clock.runFor(FRAME_MS * 3);
        picture = await look(page);
        return test(picture);
      },
      { intervals: [0], timeout: 20_000 },
    )
    .toBe(true);
  return picture;
}

/** How far a colour has faded in over the paper, by its blue channel. */
const opacityOf = (pixel, hex) => (channels(PAPER)[2] - pixel[2]) / (channels(PAPER)[2] - channels(hex)[2]);

/** `native` marks those that the browser must run itself where it can. `frozen` ones run on a clock that the test moves. */
const recipes = {
  "Reveal once": {
    frozen: true,
    async check(page) {
      await page.evaluate(() => scrollTo(0, 400));
      const { colorAt } = await runUntil(page, (picture) => opacityOf(picture.colorAt(100, 150), FLAME) > 0.2);
      // Partly there, and still below its place, with no scrolling.
      expect(opacityOf(colorAt(100, 150), FLAME)).toBeLessThan(0.95);
      near(colorAt(100, 34), channels(PAPER));
      await page.clock.runFor(1000);
      await see(page, ({ find }) => near(find(FLAME), { top: 32, height: 200 }));
      for (const top of [0, 400]) {
        await page.evaluate((y) => scrollTo(0, y), top);
        await look(page);
        await page.clock.runFor(100);
      }
      near((await look(page)).find(FLAME), { top: 32, height: 200 });
    },
  },
  "Staggered cards": {
    frozen: true,
    async check(page) {
      await page.evaluate(() => scrollTo(0, 400));
      const opacities = ({ colorAt }) =>
        [FLAME, GOLD, MINT].map((color, at) => opacityOf(colorAt(60 + at * 251, 150), color));
      const [first, second, third] = opacities(await runUntil(page, (picture) => opacities(picture)[1] > 0.3));
      expect(first).toBeGreaterThan(second + 0.05);
      expect(second).toBeGreaterThan(third + 0.05);
      await page.clock.runFor(1000);
      await see(page, ({ find }) =>
        [FLAME, GOLD, MINT].forEach((color) => near(find(color), { top: 32, height: 200 })),
      );
    },
  },
  "Split headline": {
    frozen: true,
    async check(page) {
      const rising = (await runUntil(page, ({ find }) => find(INK).count > 500)).find(INK);
      await page.clock.runFor(2000);
      const { y, height } = await page.getByRole("heading", { name: /^Every line .* one text$/ }).boundingBox();
      await see(page, ({ find }) => {
        const risen = find(INK);
        near(risen, { top: y, bottom: y + height }, 14);
        expect(risen.top).toBeLessThan(rising.top - 10);
        expect(risen.count).toBeGreaterThan(rising.count * 2);
        // The mask kept every line from showing below its own place.
        expect(rising.bottom).toBeLessThan(y + height + 14);
      });
    },
  },
  "Reading bar": {
    async check(page) {
      await boxAt(page, 200, FLAME, { left: 0, top: 0, width: 200 });
      await boxAt(page, 800, FLAME, { width: 800 });
      await page.emulateMedia({ reducedMotion: "reduce" });
      await boxAt(page, 400, FLAME, { width: 400 });
    },
  },
  "Marquee that follows velocity": {
    frozen: true,
    async check(page) {
      /** How far the text moves left in some frames: the shift at which the later picture is most like the earlier. */
      async function travel(scrollPerFrame) {
        const row = ({ colorAt }) => Array.from({ length: 800 }, (_, x) => colorAt(x, 200)[0]);
        const before = row(await look(page));
        for (let frame = 0; frame < 6; frame++) {
          await page.evaluate((by) => {
            scrollBy(0, by);
            // The browser would send this with its next frame, which frozen time does not wait for.
            document.dispatchEvent(new Event("scroll", { bubbles: true }));
          }, scrollPerFrame);
          await page.clock.runFor(FRAME_MS);
        }
        const after = row(await look(page));
        const misfits = Array.from({ length: 300 }, (_, shift) =>
          after.slice(0, 500).reduce((sum, value, x) => sum + Math.abs(value - before[x + shift]), 0),
        );
        return misfits.indexOf(Math.min(...misfits));
      }
      await page.clock.runFor(100);
      const { width } = await page.getByRole("heading").boundingBox();
      const atRest = { shift: (width / 2 / 20_000) * 6 * FRAME_MS };
      near({ shift: await travel(0) }, atRest);
      expect(await travel(30)).toBeGreaterThan(atRest.shift * 3);
      await page.clock.runFor(2000);
      near({ shift: await travel(0) }, atRest);
    },
  },
  Parallax: {
    native: true,
    async check(page) {
      // The sun's centre is 340/900 down a picture that is drawn 450 px tall, and cropped by 25 px.
      const sun = 170 - 25 - 65;
      const rest = await boxAt(page, 400, "#fff4d6", { top: sun });
      // A tenth of a screen on, the ground has moved all 40 px, and the sky lags by 70% of that.
      const on = await boxAt(page, 440, "#fff4d6", { top: sun - 12 });
      near(on.find(NIGHT), { top: rest.find(NIGHT).top - 40 });
    },
  },
  "Pin and expand": {
    native: true,
    async check(page) {
      for (const [top, inset] of [
        [0, 0.25],
        [200, 0.125],
        [400, 0],
      ]) {
        await scroll(page, top);
        // The paper that shows along the middle row and the middle column.
        await see(page, ({ find }) => {
          near(find(PAPER, { top: 200, bottom: 201 }), { count: 800 * inset * 2 });
          near(find(PAPER, { left: 400, right: 401 }), { count: 400 * inset * 2 });
        });
      }
    },
  },
  "Stacking cards": {
    native: true,
    async check(page) {
      await boxAt(page, 0, FLAME, { top: 40, width: 672 });
      await scroll(page, 10_000);
      await see(page, ({ find }) => {
        for (const [at, color] of [FLAME, GOLD, MINT, SKY].entries()) {
          // Only the rounded top of a covered card shows.
          near(find(color), { top: 40 + at * 16, x: 400 });
          near(find(color), { width: 672 * (0.76 + at * 0.08) }, 3);
        }
      });
    },
  },
  "Timeline with stops": {
    native: true,
    async check(page) {
      await boxAt(page, 0, FLAME, { width: 80 });
      await page.getByRole("button", { name: "turned" }).click();
      // A square of 200 px with corners of radius 20, on its point.
      await see(page, ({ find }) => near(find(FLAME), { width: 160 * Math.SQRT2 + 40 }, 4));
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(1200);
      await page.mouse.wheel(0, -200);
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(600);
      await see(page, ({ find }) => near(find(FLAME), { width: 200 }));
    },
  },
  "Sideways gallery": {
    native: true,
    async check(page) {
      // Panels of 480 px with gaps of 32 px: the row travels 1,216 px in 1,200 px of scroll.
      const scrollFor = (shift) => Math.round((shift * 1200) / 1216);
      const early = await boxAt(page, scrollFor(524), MINT, { left: 500 });
      expect(early.find(NIGHT, { left: 500 }).count).toBe(0);
      const entered = await boxAt(page, scrollFor(864), MINT, { left: 160, right: 640 });
      near(entered.find(NIGHT, { left: 160, right: 640 }), { x: 400 }, 4);
      expect(entered.find(NIGHT, { left: 160, right: 640 }).width).toBeGreaterThan(100);
    },
  },
  "Section backgrounds": {
    native: true,
    async check(page) {
      const halfway = channels(GOLD).map((channel, at) => (channel + channels(SKY)[at]) / 2);
      for (const [top, color] of [
        [0, channels(GOLD)],
        [200, halfway],
        [400, channels(SKY)],
        [800, channels(FLAME)],
      ]) {
        await scroll(page, top);
        await see(page, ({ colorAt }) => near(colorAt(5, 5), color));
      }
    },
  },
  "Count-up": {
    frozen: true,
    async check(page) {
      const digits = async (text) => {
        await expect(page.getByRole("heading")).toHaveText(text);
        return (await look(page)).find(NIGHT).width;
      };
      await page.evaluate(() => scrollTo(0, 400));
      await page.clock.runFor(100);
      await expect.poll(() => page.clock.runFor(16).then(() => page.getByRole("heading").textContent())).not.toBe("0");
      const early = await digits(/^\d,?\d{1,3}$/);
      await page.clock.runFor(1500);
      expect(await digits("12,500")).toBeGreaterThan(early + 10);
    },
  },
  "Navigation highlighting": {
    async check(page) {
      const bar = { bottom: 48 };
      async function marks(name) {
        const { x, width } = await page.getByRole("link", { name }).boundingBox();
        await see(page, ({ colorAt }) => near(colorAt(Math.round(x + 6), 24), [255, 255, 255]));
        near((await look(page)).find("#ffffff", { ...bar, top: 8, bottom: 13 }), { x: x + width / 2 });
      }
      await marks("Design");
      await scroll(page, 250);
      await marks("Specs");
      await page.getByRole("link", { name: "Price" }).click();
      await marks("Price");
      await see(page, ({ find }) => near(find(MINT), { top: 48, bottom: 400 }));
    },
  },
  "Shrinking header": {
    native: true,
    async check(page) {
      for (const [top, height] of [
        [0, 112],
        [100, 80],
        [800, 48],
        [0, 112],
      ]) {
        await boxAt(page, top, NIGHT, { top: 0, height });
      }
    },
  },
  "Line drawing and motion along a path": {
    native: true,
    async check(page) {
      // The picture is drawn at twice its size. The browser says where a share of the path ends.
      for (const share of [0.3, 0.7, 1]) {
        const end = await page
          .locator("path")
          .first()
          .evaluate((path, at) => {
            const { x, y } = path.getPointAtLength(path.getTotalLength() * at);
            return { x: x * 2, y: y * 2 };
          }, share);
        const { find } = await boxAt(page, share * 800, SKY, end);
        // The line ends under the dot.
        near(find(FLAME), { left: 60, right: end.x }, 24);
      }
    },
  },
  "Steps beside a chart": {
    async check(page) {
      // A full bar is 336 px tall, and the chart stays put.
      const chart = { left: 320 };
      await boxAt(page, 0, GOLD, { bottom: 368, height: 336 * 0.25 }, chart);
      await boxAt(page, 400, GOLD, { bottom: 368, height: 336 * 0.9 }, chart);
      const { find } = await boxAt(page, 800, MINT, { bottom: 368, height: 336 * 0.8 }, chart);
      expect(find(NIGHT).right).toBeLessThan(find(FLAME).left);
    },
  },
  "Effects by breakpoint": {
    native: true,
    async check(page) {
      // The row is 200 px and 8vw tall, and half of it has entered.
      await boxAt(page, 132, FLAME, { right: 768 - 240, top: 300 });
      await page.setViewportSize({ width: 400, height: 400 });
      await boxAt(page, 116, FLAME, { x: 200, width: 368 * 0.6 });
    },
  },
  "Lottie scrubbing": {
    async check(page) {
      await boxAt(page, 0, GOLD, { x: 400, width: 84 * 0.6 });
      // Petals reach 180 px from the centre.
      await boxAt(page, 800, FLAME, { top: 20, bottom: 380 });
      await boxAt(page, 0, FLAME, { top: 200 - 180 * 0.3 });
    },
  },
  Lenis: {
    native: true,
    async check(page) {
      await expect(page.locator("html")).toHaveClass(/lenis/);
      const small = (await look(page)).find(NIGHT);
      await page.mouse.move(400, 200);
      await page.mouse.wheel(0, 120);
      await see(page, ({ find }) => {
        near(find(GOLD), { top: 0, bottom: 400 }, 0);
        near(find(NIGHT), { x: 400, y: 200, height: small.height }, 12);
      });
    },
  },
  "Video scrubbing": {
    async check(page, site) {
      test.skip(!existsSync(join(site.folder, "art/film")), "The site has no video, since ffmpeg is missing.");
      // The reference is the still that each frame of the video was made from.
      const { frames: stills } = JSON.parse(readFileSync(join(site.folder, "art/lens/reel.json"), "utf8"));
      const pictureOf = (frame) =>
        sharp(join(site.folder, "art/lens", stills[frame].file.replace("{width}", 1100)))
          .flatten({ background: NIGHT })
          .resize(800, 450, { fit: "contain", background: NIGHT })
          .extract({ left: 0, top: 25, width: 800, height: 400 })
          .raw()
          .toBuffer();
      const distance = (a, b) => a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;
      for (const frame of [50, 12, 31]) {
        const [before, right, after] = await Promise.all([frame - 1, frame, frame + 1].map(pictureOf));
        await scroll(page, ((frame + 0.5) / 72) * 1200);
        await see(page, ({ data }) => {
          expect(distance(data, right)).toBeLessThan(Math.min(distance(data, before), distance(data, after), 3));
        });
      }
    },
  },
};

const samples = liveSamples(readDocs().find(({ slug }) => slug === "recipes"));

test.use({ viewport: { width: 800, height: 400 }, colorScheme: "light" });

for (const driver of ["native", "script"]) {
  for (const { id, heading } of samples) {
    test(`${heading}, on the ${driver} driver`, async ({ page, site, problems }) => {
      const { check, native, frozen } = recipes[heading];
      // The samples name no driver. The script one runs where the browser has no view timelines.
      if (driver === "script")
        await page.addInitScript(() => delete window.ViewTimeline && delete window.ScrollTimeline);
      if (frozen) await freezeTime(page);
      await page.goto(`${site.url}demo.html?sample=${id}`);
      await expect(page.locator("main > *, .demo-note").first()).toBeAttached();
      await page.evaluate(() => document.fonts.ready);
      await check(page, site);
      const runsNatively = await page.evaluate(() =>
        document.getAnimations().some(({ timeline }) => timeline && timeline !== document.timeline),
      );
      if (native || driver === "script") expect(runsNatively).toBe(driver === "native");
      expect(problems).toEqual([]);
    });
  }
}
