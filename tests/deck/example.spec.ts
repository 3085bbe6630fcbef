import { execFileSync } from "node:child_process";
import type { Page } from "@playwright/test";
import sharp from "sharp";
import { bundle } from "../harness/bundle.js";
import { axeFindings } from "../harness/test.js";
import { currentSlide, expect, expectAt, pdfPages, press, test } from "./deck-test.js";

const entry = "tests/deck/fixtures/example-client.tsx";
const colours = { "255,0,0": "red", "0,255,0": "lime", "0,0,255": "blue", "255,0,255": "fuchsia" };

/** Waits for the sprite's centre to be a colour, on the screen. */
async function expectSprite(page: Page, colour: string) {
  const read = async () => {
    const { x, y, width, height } = await page.locator("[aria-label=Colours]").boundingBox();
    const png = await page.screenshot({ clip: { x: x + width / 2, y: y + height / 2, width: 2, height: 2 } });
    return colours[(await sharp(png).raw().toBuffer()).subarray(0, 3).join()];
  };
  await expect.poll(read).toBe(colour);
}

const opacity = (page: Page) => page.getByTestId("fades").evaluate((element) => +getComputedStyle(element).opacity);
const revealed = (page: Page) => page.locator("[data-deck-step=shown]");

async function centreOf(page: Page, id: string) {
  const { x, y, width, height } = await page.getByTestId(id).boundingBox();
  return [x + width / 2, y + height / 2].map(Math.round);
}

test("the example by keys: the Animator follows entrance and exit, and the sprite follows the steps @quick", async ({
  page,
  show,
  problems,
}) => {
  await show("page", { transition: "slide", controls: false }, { entry, frozen: true });
  await press(page, "ArrowRight");
  expect(await opacity(page)).toBe(0);
  await page.clock.runFor(200);
  expect(await opacity(page)).toBeCloseTo(0.55, 0.3);
  await page.clock.runFor(400);
  expect(await opacity(page)).toBe(1);
  await page.clock.resume();
  await expectSprite(page, "red");
  await press(page, "ArrowRight", "ArrowRight");
  await expect(revealed(page)).toHaveText(["Alpha", "Beta"]);
  await expectSprite(page, "blue");
  await press(page, "ArrowRight");
  await expect.poll(() => opacity(page)).toBe(0);
  await expect.poll(() => centreOf(page, "pin")).toEqual([500, 281]);
  await press(page, "o");
  await expect.poll(() => opacity(page)).toBe(1);
  await expectSprite(page, "fuchsia");
  expect(problems).toEqual([]);
});

test("the example by the clock @quick", async ({ page, show }) => {
  await show("page", { autoPlay: true, transition: "none" }, { entry, frozen: true });
  await page.clock.runFor(100);
  await page.clock.fastForward(300);
  for (const [colour, steps] of [
    ["red", 0],
    ["lime", 1],
    ["blue", 2],
    ["fuchsia", 2],
  ] as const) {
    await page.clock.fastForward(900);
    await page.clock.runFor(100);
    await expectSprite(page, colour);
    await expect(revealed(page)).toHaveCount(steps);
  }
  await page.clock.fastForward(1000);
  await expectAt(page, "2.0");
});

test("the example by scroll, which the URL and the controls follow and lead @quick", async ({
  page,
  show,
  problems,
}) => {
  await show("page", { mode: "scroll" }, { entry });
  const scroll = (top: number) => page.evaluate((to) => scrollTo(0, to), top);
  await scroll(810);
  await expect.poll(() => opacity(page)).toBeCloseTo(0.75);
  // The first page is pinned for 360 px, and the second for 1080.
  for (const [top, colour, steps] of [
    [960, "red", 0],
    [2000, "fuchsia", 2],
    [1360, "lime", 1],
  ] as const) {
    await scroll(top);
    await expectAt(page, `1.${steps}`);
    await expectSprite(page, colour);
    await expect(revealed(page)).toHaveCount(steps);
  }
  await expect(page).toHaveURL(/#\/2\/1$/);
  await page.evaluate(() => window.deck.next());
  await expect(revealed(page)).toHaveCount(2);
  await expect(page.getByText("Beta")).toHaveCSS("opacity", "1");
  expect(await axeFindings(page)).toEqual([]);
  await scroll(2500);
  await expectAt(page, "2.0");
  await expect.poll(() => centreOf(page, "pin")).toEqual([500, 300]);

  await page.evaluate(() => window.show({ mode: "present" }));
  await expect(currentSlide(page)).toHaveText("Closing");
  await press(page, "ArrowLeft");
  await page.evaluate(() => window.show({ mode: "scroll" }));
  await expect(page.locator("[data-in=scroll]").getByText("Beta")).toBeInViewport();
  await expectAt(page, "1.2");
  expect(problems).toEqual([]);
});

test("the example in a scrolling box opens at its hash, and pins within the box", async ({ page, show }) => {
  await show("boxed", { mode: "scroll" }, { entry, hash: "#/2/1" });
  await expect(revealed(page)).toHaveText(["Alpha"]);
  await expectSprite(page, "blue");
  await page.locator("#box").evaluate((box) => box.scrollTo(0, box.scrollHeight - 460));
  await expect.poll(() => centreOf(page, "pin")).toEqual([520, 280]);
});

test("the example in print @quick", async ({ page, show }) => {
  await show("page", { mode: "print" }, { entry });
  await page.locator("[aria-label=Colours]").scrollIntoViewIfNeeded();
  await expectSprite(page, "fuchsia");
  expect(await axeFindings(page)).toEqual([]);
  const pdf = await page.pdf({ preferCSSPageSize: true });
  expect(pdfPages(pdf)).toEqual(["Opening", "Scene Alpha Beta", "Closing"]);
  const image = execFileSync("pdftoppm", ["-f", "2", "-l", "2", "-r", "24", "-"], { input: pdf });
  expect(image.includes(Buffer.from([255, 0, 255, 255, 0, 255]))).toBe(true);
});

test("a sprite and a sequence print from a page that was never scrolled to", async ({ page, show }) => {
  const png = (background: string) =>
    sharp({ create: { width: 8, height: 8, channels: 3, background } })
      .png()
      .toBuffer();
  await show(
    "distant",
    { mode: "print" },
    { entry, routes: { "/red.png": await png("red"), "/blue.png": await png("blue") } },
  );
  await page.waitForFunction(() => window.frame === 1 && document.querySelector("[data-status=ready]"));
  const image = execFileSync("pdftoppm", ["-f", "6", "-r", "24", "-"], { input: await page.pdf() });
  for (const run of ["ff0000".repeat(3) + "ff", "0000ff".repeat(30)])
    expect(image.toString("hex").includes(run)).toBe(true);
});

for (const [react, mode] of [
  [19, "present"],
  [18, "present"],
  [19, "scroll"],
  [18, "scroll"],
] as const) {
  test(`the example from a server, in ${mode} mode (React ${react})`, async ({ page, show, problems }) => {
    const input = await bundle("tests/deck/fixtures/example-server.tsx", { platform: "node", react });
    const html = execFileSync(process.execPath, { input, env: { PROPS: JSON.stringify({ mode }) }, encoding: "utf8" });
    const body = `<div id="root">${html}</div>`;
    await show("page", { mode }, { entry, react, body, routes: { "/app.js": "" } });
    const box = await page.getByRole("heading", { name: "Opening" }).boundingBox();
    await show("page", { mode }, { entry, react, body });
    await page.waitForFunction(() => window.deck?.slideCount === 3);
    expect(await page.getByRole("heading", { name: "Opening" }).boundingBox()).toEqual(box);
    await page.evaluate(() => window.deck.goTo(1, 1));
    await expect(revealed(page)).toHaveText(["Alpha"]);
    expect(problems).toEqual([]);
  });
}
