import type { Page } from "@playwright/test";
import sharp from "sharp";
import { axeFindings } from "../harness/test.js";
import { currentSlide, expect, press, test } from "./deck-test.js";

const entry = "tests/deck/fixtures/layouts.tsx";

async function goTo(page: Page, id: string, step = 9) {
  await page.evaluate(([slide, revealed]) => window.deck.goTo(slide, revealed), [id, step]);
  await expect(currentSlide(page)).toHaveId(id);
}

/** The box around the pixels of the screen that pass a test. */
async function painted(page: Page, matches: (r: number, g: number, b: number) => boolean) {
  const png = await page.screenshot({ animations: "disabled" });
  const { data, info } = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const box = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
  for (let at = 0; at < data.length; at += 3) {
    if (!matches(data[at], data[at + 1], data[at + 2])) continue;
    const [x, y] = [(at / 3) % info.width, Math.floor(at / 3 / info.width)];
    box.left = Math.min(box.left, x);
    box.top = Math.min(box.top, y);
    box.right = Math.max(box.right, x + 1);
    box.bottom = Math.max(box.bottom, y + 1);
  }
  return box;
}
const picture = (page: Page) => painted(page, (r, g, b) => r === 255 && g === 170 && b === 0);
const ink = (page: Page) => painted(page, (r, g, b) => r === 27 && g === 28 && b === 38);
const boxOf = (page: Page, text: string) => currentSlide(page).getByText(text).first().boundingBox();

/** The fixture's picture is 3:2, so any other shape has been cut or squeezed. */
function expectWhole({ left, top, right, bottom }) {
  expect((right - left) / (bottom - top)).toBeCloseTo(1.5, 1);
}

test("each layout puts its parts in place @quick", async ({ page, show }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await show("layouts", {}, { entry });
  const title = await ink(page);
  expect([title.left < 110, title.bottom - title.top > 70]).toEqual([true, true]);
  await goTo(page, "section");
  const section = await ink(page);
  expect((section.left + section.right) / 2).toBeCloseTo(640, -1);
  await goTo(page, "quote");
  const mark = await painted(page, (r, g, b) => r === 81 && g === 64 && b === 217);
  expect(mark.bottom).toBeGreaterThan(0);
  expect(mark.bottom).toBeLessThan((await ink(page)).top);

  for (const id of ["subheadings", "rule", "last"]) {
    await goTo(page, id);
    const [first, second] = [await boxOf(page, "First"), await boxOf(page, "Second")];
    expect([first.x + first.width < 640, second.x > 640, first.y], id).toEqual([true, true, expect.closeTo(second.y)]);
  }
  for (const id of ["left", "right", "sprite", "sequence"]) {
    await goTo(page, id);
    await expect.poll(async () => (await picture(page)).right).toBeGreaterThan(0);
    const [image, text] = [await picture(page), await ink(page)];
    expectWhole(image);
    expect([text.right > text.left, image.right - image.left < 640], id).toEqual([true, true]);
    expect(["left", "sequence"].includes(id) ? text.left - image.right : image.left - text.right).toBeGreaterThan(40);
  }
  await goTo(page, "full");
  expect(await picture(page)).toMatchObject({ left: 0, top: 0, right: 1280 });
  expect((await painted(page, (r, g, b) => r === 241 && g === 240 && b === 247)).bottom).toBeGreaterThan(600);

  await page.setViewportSize({ width: 640, height: 360 });
  for (const mode of ["present", "scroll"]) {
    await page.evaluate((next) => window.show({ mode: next }), mode);
    await goTo(page, "left");
    expect((await boxOf(page, "Beside text")).x, mode).toBeCloseTo(332, 0);
  }
});

test("the theme works at any depth, and a slide that is too long keeps its title and is named", async ({
  page,
  show,
  problems,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await show("layouts", {}, { entry });
  for (const id of ["inStep", "deep", "inParagraph"]) {
    await goTo(page, id);
    const image = await picture(page);
    expectWhole(image);
    expect(image.bottom, id).toBeLessThanOrEqual(656);
    expect((await ink(page)).top, id).toBeGreaterThan(60);
  }
  await goTo(page, "blocks");
  const [above, below] = [await boxOf(page, "Above"), await boxOf(page, "Below")];
  expect(below.y - above.y - above.height).toBeCloseTo(24);
  await goTo(page, "placed", 0);
  const hidden = await boxOf(page, "Corner");
  await press(page, "PageDown");
  expect([hidden, await boxOf(page, "Corner"), await ink(page)]).toMatchObject([
    { x: 20, y: 20 },
    hidden,
    { left: expect.closeTo(22, -1) },
  ]);
  expect(problems).toEqual([]);
  await goTo(page, "long");
  expect((await ink(page)).top).toBeGreaterThan(60);
  await expect.poll(() => problems).toEqual([expect.stringContaining('slide 16, "Too long", holds more than fits')]);
});

test("on a phone in scroll mode, columns and pictures stack and nothing is cut off", async ({
  page,
  show,
  problems,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await show("layouts", { mode: "scroll" }, { entry });
  for (const id of ["subheadings", "rule", "last"]) {
    await goTo(page, id);
    expect((await boxOf(page, "Second")).x, id).toBeCloseTo((await boxOf(page, "First")).x);
  }
  for (const id of ["left", "right", "sprite", "sequence"]) {
    await goTo(page, id);
    await expect.poll(async () => (await picture(page)).right).toBeGreaterThan(0);
    const image = await picture(page);
    expectWhole(image);
    expect(image.right - image.left).toBeGreaterThan(320);
  }
  await goTo(page, "table");
  await currentSlide(page)
    .locator("table")
    .evaluate((table) => table.scrollTo(9999, 0));
  await expect(page.getByRole("cell", { name: "Template" })).toBeInViewport({ ratio: 0.99 });
  expect((await ink(page)).right).toBeLessThan(370);
  await page.emulateMedia({ colorScheme: "dark" });
  expect((await axeFindings(page)).filter((line) => line.startsWith("color-contrast"))).toEqual([]);
  expect(problems).toEqual([]);
});
