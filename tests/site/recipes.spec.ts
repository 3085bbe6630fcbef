// Each recipe as the site runs it, in an 800 × 400 window. The figures are worked out from the recipes' own numbers.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { readDocs } from "../../apps/docs/content/catalog.js";
import { liveSamples } from "../../apps/docs/content/samples.js";
import { frames } from "../harness/test.js";
import { freezeTime } from "../harness/time.js";
import { look, near, see } from "./pixels.js";
import { expect, test } from "./site-test.js";

const [FLAME, GOLD, MINT, SKY, NIGHT] = ["#ff6a3d", "#f0c24b", "#54d6b8", "#8fb0ff", "#17123a"];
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

/** `native` marks those that the browser must run itself where it can. `frozen` ones run on a clock that the test moves. */
const recipes = {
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
      await boxAt(page, 0, NIGHT, { left: 200, right: 600, bottom: 300 });
      await boxAt(page, 200, NIGHT, { left: 100, right: 700, bottom: 350 });
      await boxAt(page, 400, NIGHT, { left: 0, right: 800, bottom: 400 });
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
      await see(page, ({ find }) => near(find(FLAME), { width: 160 * Math.SQRT2 + 40 }));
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
      // The reference is the still that each frame of the video was made from.
      const { frames: stills } = JSON.parse(readFileSync(join(site.folder, "art/lens/reel.json"), "utf8"));
      const pictureOf = (frame) =>
        sharp(join(site.folder, "art/lens", stills[frame].file.replace("{width}", 1100)))
          .flatten({ background: NIGHT })
          .resize(800, 400, { fit: "contain", background: NIGHT })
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
      await expect(page.locator("main > *").first()).toBeAttached();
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
