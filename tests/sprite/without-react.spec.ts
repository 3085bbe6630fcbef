import { expect, test } from "../harness/test.js";
import { freezeTime } from "../harness/time.js";
import { site } from "./site.js";

test("sprites share a canvas by position, depth and alpha, and leave no trail @quick", async ({ page, open }) => {
  await open(site());
  const rows = await page.evaluate(async () => {
    const atlas = await loadSprite("/art/strip.json");
    const canvas = document.createElement("canvas");
    const context = canvas.getContext("2d", { willReadFrequently: true });
    const row = () =>
      [10, 30, 50, 110]
        .map((x) => context.getImageData(x, 5, 1, 1).data)
        .map(([red, , , alpha]) => (alpha ? `${Math.round(red / 60)}/${Math.round(alpha / 25.5)}` : "-"))
        .join(" ");
    const shown = () => new Promise(requestAnimationFrame).then(row);
    const [front, back] = [canvasRenderer(canvas, { depth: 1 }), canvasRenderer(canvas, { x: 20 })];
    const [a, b] = [front, back].map((renderer) => createPlayer(atlas, { renderer, manual: true, fps: 10 }));
    b.tick(300);
    const seen = [await shown()];
    front.set({ x: 120, alpha: 0.5, pivot: { x: 0.5, y: 0 } });
    a.tick(100);
    front.flush();
    seen.push(row());
    b.dispose();
    seen.push(await shown());
    createPlayer(atlas, { frame: 2, renderer: canvasRenderer(canvas, { clear: false }) });
    return [...seen, row(), context.globalAlpha, context.getTransform().isIdentity];
  });
  expect(rows).toEqual(["0/10 0/10 3/10 -", "- 3/10 3/10 1/5", "- - - 1/5", "2/10 2/10 - 1/5", 1, true]);
});

test("a canvas outside the page plays on, and domRenderer sizes and restores its element", async ({ page, open }) => {
  await open(site({}, { body: '<div id="root"></div><div id="host"></div>' }));
  const result = await page.evaluate(async () => {
    const atlas = await loadSprite("/art/strip.json");
    const loose = createPlayer(atlas, { playing: false, renderer: canvasRenderer(document.createElement("canvas")) });
    const arrived = await loose.playTo(3);
    const element = host.attachShadow({ mode: "open" }).appendChild(document.createElement("div"));
    const player = createPlayer(atlas, { renderer: domRenderer(element) });
    const size = [element.offsetWidth, element.offsetHeight];
    player.dispose();
    return [arrived, size, element.outerHTML];
  });
  expect(result).toEqual([true, [40, 20], '<div style=""></div>']);
});

test("a background pans on both axes, by the clock or by progress @quick", async ({ page, open, problems }) => {
  await freezeTime(page);
  const css = "height:100px;background:url(/art/strip.png) 50% 5px,url(/art/strip.png) 0 0";
  await open(site({}, { body: `<style>#sky{${css}}</style><div id="sky"></div><div id="root"></div>` }));
  const position = () => page.evaluate(() => getComputedStyle(sky).backgroundPosition);
  const pan = async (command, ms) => {
    await page.evaluate(command);
    await page.clock.runFor(ms);
    await page.evaluate(() => panner.pause());
    return position();
  };
  const start = () => void (window.panner = createPanner(sky, { speedX: 100, speedY: -30, tileWidth: 160 }));
  expect(await pan(start, 2000)).toBe("calc(50% + 40px) -55px, 40px -60px");
  expect(await pan(() => (panner.reverse(), panner.toggle()), 1000)).toBe("calc(50% - 60px) -25px, -60px -30px");
  expect(await pan(() => (panner.set({ speedX: 0 }), panner.play()), 1000)).toBe("calc(50% - 60px) 5px, -60px 0px");
  expect(await pan(() => panner.set({ speedX: 20, progress: 1 }), 500)).toBe("calc(50% + 20px) -25px, 20px -30px");
  expect(await pan(() => (panner.dispose(), panner.play()), 500)).toBe("50% 5px, 0px 0px");
  expect(problems).toEqual([]);
});

test("Pixi: textures are shared, follow pivots and borders, and go with their last sprite @quick", async ({
  page,
  open,
  problems,
}) => {
  await open(site({}, { entry: "tests/sprite/pixi-fixture.ts" }));
  const result = await page.evaluate(async () => {
    const loaded = await loadSprite("/art/strip.png", { grid: { columns: 4, scale: 2, pivot: { x: 0.5, y: 1 } } });
    const borders = { top: 2, right: 4, bottom: 6, left: 8 };
    const atlas = { ...loaded, frames: loaded.frames.map((frame) => ({ ...frame, borders })) };
    const app = new PIXI.Application();
    await app.init({ width: 50, height: 50, autoStart: false });
    const panel = new PIXI.NineSliceSprite({ texture: PIXI.Texture.EMPTY, width: 50, height: 30 });
    const views = [pixiRenderer(new PIXI.Sprite()), pixiRenderer(panel, { scaleMode: "nearest" })];
    const players = views.map((renderer) => createPlayer(atlas, { renderer, manual: true, fps: 10 }));
    const { sprite } = views[0];
    app.stage.addChild(sprite, panel);
    players[0].tick(250);
    app.render();
    const { source } = sprite.texture;
    const seen = {
      cell: app.renderer.extract.pixels({ target: sprite }).pixels[0] / 60,
      box: [sprite.width, sprite.height, sprite.anchor.x, sprite.anchor.y],
      panel: [panel.width, panel.leftWidth, panel.bottomHeight, source === panel.texture.source, source.scaleMode],
      freed: players.map((player) => (player.dispose(), source.destroyed)),
    };
    app.render();
    return seen;
  });
  expect(result).toEqual({ cell: 2, box: [20, 10, 0.5, 1], panel: [50, 4, 3, true, "nearest"], freed: [false, true] });
  expect(problems.filter((problem) => !/GL Driver|software WebGL/.test(problem))).toEqual([]);
});
