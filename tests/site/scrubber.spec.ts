import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { root } from "../../scripts/run.mjs";
import { axeFindings } from "../harness/test.js";
import { expect, test } from "./site-test.js";

const samples = join(root, "../shared/atlases");
const colours = ["255,0,0", "0,255,0", "0,0,255", "255,255,0", "0,255,255", "255,0,255"];

/** A PNG of 20 px cells, each of one colour. */
async function cells(name, fills, columns = fills.length) {
  const rects = fills.map(
    (fill, at) =>
      `<rect x="${(at % columns) * 20}" y="${Math.floor(at / columns) * 20}" width="20" height="20" fill="rgb(${fill})"/>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${columns * 20}" height="${(fills.length / columns) * 20}">${rects}</svg>`;
  return { name, mimeType: "image/png", buffer: await sharp(Buffer.from(svg)).png().toBuffer() };
}
const text = (name, contents) => ({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });
const atlasOf = (image, x) => JSON.stringify({ frames: { a: { frame: { x, y: 0, w: 20, h: 20 } } }, meta: { image } });

const choose = (page, files) => page.getByLabel("Drop or choose files").setInputFiles(files);
const position = (page) => page.getByTestId("position");
const pane = (page) => page.getByRole("group", { name: /Preview/ });

async function expectColour(page, colour) {
  const centre = async () => {
    const { data, info } = await sharp(await pane(page).screenshot())
      .raw()
      .toBuffer({ resolveWithObject: true });
    const at = ((info.height >> 1) * info.width + (info.width >> 1)) * info.channels;
    return data.subarray(at, at + 3).join();
  };
  await expect.poll(centre).toBe(colour);
}

const outlined = (page) =>
  page.getByTestId("cell").evaluate((rect) => ["x", "y", "width", "height"].map((name) => +rect.getAttribute(name)));

test.beforeEach(async ({ page, visit }) => {
  await page.setViewportSize({ width: 1000, height: 800 });
  await visit("scrubber/");
  await expect(position(page)).toHaveText("1 / 24");
});

test("a sheet alone is cut by its grid, and scrubbed by slider, keys and scroll", async ({ page, site }) => {
  const requests = [];
  page.on("request", (request) => request.url().startsWith(site.url) && requests.push(request.url()));
  await choose(page, [await cells("my walk.png", colours, 3)]);
  await expect(position(page)).toHaveText("1 / 6");
  await page.getByLabel("Cells used").fill("5");
  await expect(position(page)).toHaveText("1 / 5");

  const slider = page.getByRole("slider");
  await slider.fill("1000");
  await expect(position(page)).toHaveText("5 / 5");
  await expect(slider).toHaveValue("1000");
  await expectColour(page, colours[4]);
  expect(await outlined(page)).toEqual([20, 20, 20, 20]);

  await slider.press("ArrowLeft");
  await expectColour(page, colours[3]);
  await pane(page).press("Home");
  await expect(position(page)).toHaveText("1 / 5");
  await pane(page).hover();
  await page.mouse.wheel(0, await pane(page).evaluate((element) => (element.scrollHeight - element.clientHeight) / 2));
  await expect(position(page)).toHaveText("3 / 5");
  await expectColour(page, colours[2]);

  await page.getByLabel("Easing").selectOption("easeInQuad");
  await slider.fill("520");
  await expect(position(page)).toHaveText("2 / 5");
  await page.getByLabel("Clip").selectOption("row2 (2)");
  await expectColour(page, colours[3]);
  await expect(page.locator("pre")).toContainText(
    '<Sprite src="/sprites/my%20walk.png" grid={{ columns: 3, rows: 2, count: 5, clips: { row2: { row: 1 } } }} clip="row2" easing="easeInQuad" progress="hold" alt="" />',
  );

  await page.getByLabel("Margin").fill("500");
  await expect(page.getByRole("alert")).toContainText("do not fit in my walk.png");
  expect(await axeFindings(page)).toEqual([]);
  expect(requests.filter((url) => !url.endsWith(".woff2"))).toEqual([]);
});

test("dropped frames play in numeric order", async ({ page }) => {
  const files = await Promise.all([10, 2, 1].map((number, at) => cells(`f${number}.png`, [colours[at]])));
  const dataTransfer = await page.evaluateHandle(
    (list) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of list) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    files.map(({ name, buffer }) => [name, [...buffer]]),
  );
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  await expect(position(page)).toHaveText("1 / 3");
  await expectColour(page, colours[2]);
  await expect(page.locator("pre")).toContainText(/f1\.png.*f2\.png.*f10\.png/s);
  await page.getByLabel("Frames a second").fill("3");
  await pane(page).press("Space");
  await page.waitForFunction(() => document.querySelector("[data-testid=frame-name]").textContent === "f10.png");
  await expect(page.getByRole("button", { name: "Pause" })).toBeVisible();
});

test("the packer's own output opens in both layouts", async ({ page, site }) => {
  const packed = (name) =>
    readdirSync(join(site.folder, "art", name)).map((file) => join(site.folder, "art", name, file));
  await choose(page, packed("lamp"));
  await expect(position(page)).toHaveText("1 / 36");
  await choose(page, packed("sprite"));
  await expect(position(page)).toHaveText("1 / 24");
  await page.getByLabel("Clip").selectOption("spin (8)");
  await expect(page.getByTestId("frame-name")).toContainText("spin-0");
});

test("a bad file gets a readable message, and what was showing stays", async ({ page }) => {
  const sheet = await cells("s.png", colours);
  const cases = [
    [[text("notes.pdf", "%PDF")], /notes\.pdf is not an image or an atlas/],
    [[text("cut.png", "not a picture")], /cut\.png is not an image that this browser can read/],
    [[sheet, text("half.json", '{"frames": {')], /half\.json.*JSON/],
    [[sheet, text("empty.json", "")], /empty\.json/],
    [[sheet, text("package.json", '{"name": "x"}')], /package\.json/],
    [[text("a.json", atlasOf("<b>gone.png", 0))], /a\.json needs the image <b>gone\.png/],
    [[sheet, text("far.json", atlasOf("s.png", 900))], /outside.*s\.png|s\.png.*outside/],
  ];
  for (const [files, message] of cases) {
    await choose(page, files);
    await expect(page.getByRole("alert")).toHaveText(message);
    await expect(page.getByRole("alert")).not.toContainText(/blob:|undefined/);
    await expect(position(page)).toHaveText("1 / 24");
  }
  await choose(page, [sheet, text("good.json", atlasOf("old-name.png", 40))]);
  await expect(position(page)).toHaveText("1 / 1");
  await expectColour(page, colours[2]);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator("pre")).toContainText('src="/sprites/good.json" image="/sprites/s.png"');
});

test("files from real exporters open, with each frame outlined within its sheet", async ({ page }) => {
  test.skip(!existsSync(samples), "The sample atlases are not in ../shared/atlases.");
  const pair = (name, type = "json") => [`${name}.${type}`, `${name}.png`];
  const open = (names) =>
    choose(
      page,
      names.map((name) => join(samples, name)),
    );
  const cases = [
    [pair("tp-hash/building1"), 5],
    [pair("tp-array/test-trim-rotation"), 4],
    [[...pair("tp-pixi-multipack/multi-pack-0"), ...pair("tp-pixi-multipack/multi-pack-1")], 5],
    [pair("sparrow/atlas", "xml"), 12],
    [pair("animate-spritemap/spritemap1"), 37],
    [pair("aseprite-slices-hash/complex.aseprite"), 9],
    [pair("aseprite/player"), 24],
  ];
  for (const [names, count] of cases) {
    await open(names);
    await expect(position(page)).toHaveText(`1 / ${count}`);
    await pane(page).press("End");
    await expect(position(page)).toHaveText(`${count} / ${count}`);
    await expect(page.getByRole("img", { name: "The current frame" })).toHaveAttribute("data-status", "ready");
    const [x, y, width, height] = await outlined(page);
    const sheet = await sharp(join(samples, names[0], "..", await page.locator(".sheet b").textContent())).metadata();
    expect([x + width <= sheet.width, y + height <= sheet.height]).toEqual([true, true]);
  }

  // Two of this file's tags are named "fall", so the second can be given only by its frames.
  const second = page.getByRole("option", { name: /^fall / }).nth(1);
  await page.getByLabel("Clip").selectOption(await second.getAttribute("value"));
  await expect(page.locator("pre")).toContainText("clip={{ frames: [");

  await open(pair("tp-pixi-multipack/multi-pack-0"));
  await expect(page.getByRole("alert")).toContainText("multi-pack-1.json");
});
