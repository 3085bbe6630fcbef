import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/run.mjs";
import { expect, test } from "../harness/test.js";
import { crop, decode, difference, picture, pixel, png, ringed, turned, WHITE } from "./art.js";

const samples = join(root, "../shared/atlases");
const renderers = ["dom", "canvas", "domRenderer", "canvasRenderer", "pixi"];

/** Shows each item at its place, `{ src, frame, x, y, width, height, nineSlice }`, and returns a picture of the page. */
async function shoot(page, renderer, items, background = "white") {
  await page.evaluate(
    async ([renderer, items, background]) => {
      document.body.style.background = background;
      const place = ({ x, y, width, height }) => ({ position: "absolute", left: x, top: y, width, height });
      if (renderer === "dom" || renderer === "canvas") {
        render(
          ...items.map(({ src, frame, nineSlice, ...item }) =>
            h(Sprite, { src, frame, nineSlice, renderer, alt: "", style: place(item) }),
          ),
        );
        await ready();
        return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      }
      const size = { width: innerWidth, height: innerHeight };
      const canvas = document.body.appendChild(document.createElement("canvas"));
      canvas.style.cssText = `position:absolute;inset:0;width:${size.width}px;height:${size.height}px`;
      let app;
      if (renderer === "pixi") {
        app = new PIXI.Application();
        await app.init({
          ...size,
          canvas,
          background,
          resolution: devicePixelRatio,
          autoStart: false,
          preserveDrawingBuffer: true,
        });
      } else {
        Object.assign(canvas, { width: size.width * devicePixelRatio, height: size.height * devicePixelRatio });
        canvas.getContext("2d").scale(devicePixelRatio, devicePixelRatio);
      }
      for (const { src, frame, ...item } of items) {
        const { x, y, width, height, nineSlice } = item;
        let target;
        if (app) target = pixiRenderer(new PIXI.Sprite());
        else if (renderer === "canvasRenderer") target = canvasRenderer(canvas, { ...item, pivot: { x: 0, y: 0 } });
        else {
          const element = document.body.appendChild(document.createElement("div"));
          element.style.cssText = `position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
          target = domRenderer(element, { nineSlice });
        }
        createPlayer(await loadSprite(src), { frame, renderer: target });
        target.flush?.();
        if (!app) continue;
        app.stage.addChild(Object.assign(target.sprite, { x, y, anchor: 0 }, width && { width, height }));
      }
      app?.render();
    },
    [renderer, items, background],
  );
  return decode(await page.screenshot());
}

const site = async (renderer) => ({
  entry: `tests/sprite/${renderer === "pixi" ? "pixi-fixture.ts" : "fixture.tsx"}`,
  routes: { "/turned.png": await png(turned.sheet), "/ringed.png": await png(ringed) },
  folders: { "/samples/": samples },
});
const turnedAtlas = { sheets: [{ url: "/turned.png" }], frames: turned.frames, clips: [], scale: 1 };

test.use({ viewport: { width: 400, height: 240 } });

for (const renderer of renderers) {
  test(`${renderer}: trimmed, rotated and mirrored frames equal their source`, async ({ page, open }) => {
    await open(await site(renderer));
    const items = turned.frames.map((_, frame) => ({ src: turnedAtlas, frame, x: 3 + frame * 41, y: 5 }));
    const shot = await shoot(page, renderer, items);
    const wrong = turned.frames.map((frame, at) =>
      difference(crop(shot, items[at].x, 5, frame.sourceWidth, frame.sourceHeight), turned.source(frame)),
    );
    expect(wrong).toEqual([0, 0, 0, 0, 0, 0, 0, 0]);
  });

  // The rest would repeat "dom", which paints the same way.
  if (renderer === "domRenderer") continue;

  test(`${renderer}: the rotated and unrotated samples draw the same pixels`, async ({ page, open }) => {
    test.skip(!existsSync(samples), "../shared/atlases is absent");
    await page.setViewportSize({ width: 1000, height: 600 });
    await open(await site(renderer));
    const files = ["test-trim", "test-trim-rotation"].map((name) => ({
      url: `/samples/tp-array/${name}.json`,
      image: `/samples/tp-array/${name}.png`,
    }));
    const frames = await page.evaluate(async (file) => (await loadSprite(file)).frames, files[1]);
    expect(frames.filter((frame) => frame.rotated)).toHaveLength(1);
    expect(frames.every((frame) => frame.sourceWidth <= 250 && frame.sourceHeight <= 300)).toBe(true);
    const items = files.flatMap((src, row) =>
      frames.map(({ name }, at) => ({ src, frame: name, x: at * 250, y: row * 300 })),
    );
    const shot = await shoot(page, renderer, items);
    const blank = picture(250, 300, () => WHITE);
    frames.forEach(({ name }, at) => {
      // The sheets themselves differ here: one has the packer's trial watermark across this unrotated frame.
      if (name.startsWith("stone")) return;
      const [plain, rotated] = [0, 300].map((top) => crop(shot, at * 250, top, 250, 300));
      expect(difference(plain, blank)).toBeGreaterThan(100);
      expect(difference(plain, rotated)).toBe(0);
    });
  });

  for (const deviceScaleFactor of [1, 1.25, 2]) {
    test.describe(() => {
      test.use({ deviceScaleFactor });
      test(`${renderer}: no sliver of the next cell at pixel ratio ${deviceScaleFactor}`, async ({ page, open }) => {
        await open(await site(renderer));
        const cell = { ...turned.frames[0], x: 50, y: 50, width: 50, height: 50, sourceWidth: 50, sourceHeight: 50 };
        const src = { ...turnedAtlas, sheets: [{ url: "/ringed.png" }], frames: [cell, { ...cell, rotated: true }] };
        const items = [0.32, 0.45, 0.7, 1, 1.37].flatMap((scale, column) =>
          [0, 0.3, 0.55].map((shift, row) => {
            const [x, y] = [5 + column * 75 + shift, 5 + row * 75 + shift];
            return { src, frame: +(row === 1), x, y, width: 50 * scale, height: 50 * scale };
          }),
        );
        const shot = await shoot(page, renderer, items, "black");
        for (const { x, y } of items) {
          const [left, top] = [x, y].map((at) => Math.round((at + 8) * deviceScaleFactor));
          expect(pixel(shot, left, top)).toEqual([0, 255, 0, 255]);
        }
        expect(shot.data.filter((red, at) => at % 4 === 0 && red).length).toBe(0);
      });
    });
  }

  if (renderer === "pixi") continue;
  test(`${renderer}: a nine-slice keeps its corners and has no seams @quick`, async ({ page, open }) => {
    await open(await site(renderer));
    const nineSlice = { top: 5, right: 6, bottom: 4, left: 10 };
    const items = [0, 1, 2, 3].map((frame) => ({
      src: turnedAtlas,
      frame,
      nineSlice,
      x: frame * 100,
      y: 4,
      width: 91,
      height: 77,
    }));
    const odd = { ...items[1], x: 10.4, y: 100.3, width: 133.3, height: 71.7 };
    const shot = await shoot(page, renderer, [...items, odd]);
    for (const { frame, x, y } of items) {
      const source = turned.source(turned.frames[frame]);
      const corners = [
        difference(crop(shot, x, y, 10, 5), crop(source, 0, 0, 10, 5)),
        difference(crop(shot, x + 85, y, 6, 5), crop(source, source.width - 6, 0, 6, 5)),
        difference(crop(shot, x, y + 73, 10, 4), crop(source, 0, source.height - 4, 10, 4)),
        difference(crop(shot, x + 85, y + 73, 6, 4), crop(source, source.width - 6, source.height - 4, 6, 4)),
      ];
      expect(corners).toEqual([0, 0, 0, 0]);
    }
    // The picture's green never passes 142, so more is the white page showing through.
    expect(crop(shot, 12, 102, 130, 68).data.filter((green, at) => at % 4 === 1 && green > 143).length).toBe(0);
  });
}

test("the samples that have images look the same in the DOM and on a canvas", async ({
  page,
  open,
  problems,
}, info) => {
  test.skip(!existsSync(samples), "../shared/atlases is absent");
  await page.setViewportSize({ width: 1000, height: 600 });
  await open(await site("dom"));
  const files = [
    "tp-hash/building1.json",
    "tp-pixi-multipack/multi-pack-0.json",
    "aseprite/player.json",
    "aseprite/playback-options.json",
    "aseprite/0123456789.json",
    "aseprite-slices-hash/complex.aseprite.json",
    "sparrow/atlas.xml",
    "animate-spritemap/spritemap1.json",
  ];
  await page.evaluate(async (files) => {
    document.body.style.background = "rgb(90 140 90)";
    const cell = (renderer) => async (file) => {
      const src = await loadSprite(`/samples/${file}`);
      // One pixel of the sheet to one of the screen, so that no filter is involved.
      const sprite = h(Sprite, {
        src: { ...src, scale: 1 },
        renderer,
        progress: 0.5,
        alt: "",
        style: { maxWidth: "none", display: "block" },
      });
      return h("div", { style: { float: "left", width: 250, height: 150, overflow: "clip" } }, sprite);
    };
    render(...(await Promise.all([...files.map(cell("dom")), ...files.map(cell("canvas"))])));
    await ready();
  }, files);
  const shot = await decode(await page.screenshot({ path: info.outputPath("samples.png") }));
  const blank = picture(250, 150, () => [90, 140, 90, 255]);
  files.forEach((file, at) => {
    const [dom, canvas] = [0, 300].map((top) => crop(shot, (at % 4) * 250, top + (at >> 2) * 150, 250, 150));
    expect(difference(dom, blank), file).toBeGreaterThan(0);
    // Translucent pixels are rounded once more on their way through a canvas.
    expect(dom.data.filter((value, byte) => Math.abs(value - canvas.data[byte]) > 1).length, file).toBe(0);
  });
  expect(problems).toEqual([]);
});
