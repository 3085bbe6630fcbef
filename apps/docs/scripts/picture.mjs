// Takes the README's picture of the home page, as docs/images/home.webp.
import "./build.mjs";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import sharp from "sharp";
import { preview } from "vite";
import { chromiumArgs, findChromium } from "../../../scripts/browsers.mjs";
import { root } from "../../../scripts/run.mjs";

const server = await preview({ configFile: false, root: join(root, "apps/docs"), preview: { port: 0 } });
const browser = await chromium.launch({ executablePath: await findChromium(), args: chromiumArgs });
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    deviceScaleFactor: 1.5,
    colorScheme: "dark",
  });
  await page.goto(server.resolvedUrls.local[0], { waitUntil: "networkidle" });
  // Near the end of the hero's hold, where the lens has come apart.
  await page.evaluate(() => scrollTo(0, innerHeight * 2.7));
  // Every frame has arrived. This is time to decode the right one.
  await page.waitForTimeout(2000);
  const folder = join(root, "docs/images");
  mkdirSync(folder, { recursive: true });
  const { size } = await sharp(await page.screenshot())
    .webp({ quality: 90, smartSubsample: true })
    .toFile(join(folder, "home.webp"));
  console.log(`docs/images/home.webp is ${Math.round(size / 1000)} kB.`);
} finally {
  await browser.close();
  await server.close();
}
