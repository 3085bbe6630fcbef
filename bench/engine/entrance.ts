// Checks an entrance by what reaches the screen, so that it holds however the entrance is run.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { Protocol } from "puppeteer-core";
import sharp from "sharp";
import type { Session } from "../harness/browser.js";

/** Milliseconds in which an entrance that has been set off ends, with time to spare. */
export const ENTRANCE_MS = 1000;

async function redIn(png: string): Promise<number> {
  const reds = await sharp(Buffer.from(png, "base64")).extractChannel("red").raw().toBuffer();
  return reds.reduce((sum, red) => sum + red, 0);
}

/** Throws unless the page's red text fades in, and stays, once `start` has been called. The page must be on black. */
export async function checkEntrance({ devtools }: Session, name: string, start: () => Promise<unknown>): Promise<void> {
  const pictures: string[] = [];
  function keep({ data, sessionId }: Protocol.Page.ScreencastFrameEvent): void {
    pictures.push(data);
    // The last frame may arrive as the browser closes.
    devtools.send("Page.screencastFrameAck", { sessionId }).catch(() => {});
  }
  devtools.on("Page.screencastFrame", keep);
  await devtools.send("Page.startScreencast", { format: "png", maxWidth: 320 });
  await start();
  await sleep(ENTRANCE_MS);
  await devtools.send("Page.stopScreencast");
  devtools.off("Page.screencastFrame", keep);
  const reds = await Promise.all(pictures.map(redIn));
  const last = reds.at(-1) ?? 0;
  assert(last > 0, `${name} does not show`);
  const wasPartlyShown = reds.some((red) => red > 0.02 * last && red < 0.9 * last);
  assert(wasPartlyShown, `${name} shows without its entrance`);
}
