import assert from "node:assert/strict";
import sharp from "sharp";
import type { Session } from "../harness/browser.js";
import type { Picture } from "./contenders.js";
import type { Card, Size } from "./stage.js";

const SCREEN = 720;
export const SCREENS_SCROLLED = 3.5;
const BLOCK_MS = 3000;
/** Frames drawn just before a block may be stamped just after it. */
const IN_FLIGHT_MS = 300;

/** Main-thread milliseconds from the first render until the page is quiet. */
export async function mount({ page, mainThreadMs }: Session, size: Size): Promise<number> {
  const before = await mainThreadMs();
  await page.evaluate((to) => window.scrollStage.mount(to), size);
  return (await mainThreadMs()) - before;
}

function gesture({ devtools }: Session, pixels: number, speed: number): Promise<unknown> {
  return devtools.send("Input.synthesizeScrollGesture", { x: 640, y: 360, yDistance: -pixels, speed });
}

/** The number of scroll events, of which there is one a frame, then the main thread's milliseconds for each. */
export async function scroll(session: Session): Promise<[events: number, all: number, script: number, style: number]> {
  const { page, mainThreadMs } = session;
  const spent = (): Promise<[number, number, number]> =>
    Promise.all([mainThreadMs(), mainThreadMs("Script"), mainThreadMs("RecalcStyle")]);
  await page.evaluate(() => (window.scrollStage.scrollEvents = 0));
  const before = await spent();
  await gesture(session, SCREENS_SCROLLED * SCREEN, 1200);
  const after = await spent();
  const [events, position] = await page.evaluate(() => [window.scrollStage.scrollEvents, scrollY] as const);
  assert(Math.abs(position - SCREENS_SCROLLED * SCREEN) < 5, `the gesture ended at ${position} px`);
  const each = (part: 0 | 1 | 2): number => (after[part] - before[part]) / events;
  return [events, each(0), each(1), each(2)];
}

/** Pixels between a card and where it should be, when its page is `ahead` screens below the viewport. */
function misplacement({ shift, fromPin }: Card, ahead: number, picture: Picture): number {
  if (picture !== "pinned") return Math.abs(shift - 100 * ahead);
  const rise = 200 * Math.min(ahead, 0);
  return Math.hypot(fromPin.x, fromPin.y - rise);
}

/** Throws unless each card in sight is where, and as opaque as, it should be, and no other card shows. */
export async function checkPicture({ page }: Session, { cards }: Size, picture: Picture): Promise<void> {
  for (const screens of [SCREENS_SCROLLED, 1.25]) {
    const seen = await page.evaluate((position) => window.scrollStage.look(position), screens * SCREEN);
    assert.equal(seen.length, 2 * cards, "two pages should be in sight");
    for (const card of seen) {
      const ahead = picture === "still" ? 0 : card.page - screens;
      const opacity = 1 - Math.abs(ahead);
      const right = Math.abs(card.opacity - opacity) <= 0.01 && misplacement(card, ahead, picture) <= 1;
      assert(right, `wrong picture at ${screens} screens: ${JSON.stringify(card)}`);
    }
    // Only a pin can show outside its page.
    if (picture !== "pinned") continue;
    const strays = await page.evaluate(() => window.scrollStage.strays());
    assert.equal(strays, 0, `${strays} pins of other pages show at ${screens} screens`);
  }
}

/** How many different opacities reach the screen during a scroll in which the main thread is blocked. */
export async function opacitiesWhileBlocked(session: Session): Promise<number> {
  const { page, devtools } = session;
  const pictures: { time: number; data: string }[] = [];
  devtools.on("Page.screencastFrame", ({ data, metadata, sessionId }) => {
    pictures.push({ time: 1000 * metadata.timestamp!, data });
    // The last frame may arrive as the browser closes.
    devtools.send("Page.screencastFrameAck", { sessionId }).catch(() => {});
  });
  await devtools.send("Page.startScreencast", { format: "png", maxWidth: 320 });
  const [[from, to]] = await Promise.all([
    page.evaluate((ms) => window.scrollStage.block(ms), BLOCK_MS),
    gesture(session, SCREEN * 0.9, 180),
  ]);
  await devtools.send("Page.stopScreencast");
  const during = pictures.filter(({ time }) => time > from + IN_FLIGHT_MS && time < to);
  assert(during.length > 0, "no frame was captured during the block");
  return new Set(await Promise.all(during.map(({ data }) => opacityIn(data)))).size;
}

/** The commonest strength of red, since scaling a picture down makes other shades at every edge. */
async function opacityIn(png: string): Promise<number> {
  const counts = new Uint32Array(256);
  for (const red of await sharp(Buffer.from(png, "base64")).extractChannel("red").raw().toBuffer()) counts[red]!++;
  return counts.indexOf(Math.max(...counts.subarray(1)), 1);
}
