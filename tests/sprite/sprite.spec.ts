import { axeFindings, expect, test } from "../harness/test.js";
import { freezeTime } from "../harness/time.js";
import { cellAt, colourAt, site, stripJson, stripPng } from "./site.js";

const src = "/art/strip.json";
const frameOf = (page) => page.evaluate(() => ref.current.getState().frame);
const show = (page, props) => page.evaluate((given) => (sprite(given), ready().then(observed)), { src, ...props });

for (const react of [18, 19]) {
  test(`React ${react}: plays, tells of it, and is not restarted by fresh inline props @quick`, async ({
    page,
    open,
    problems,
  }) => {
    await freezeTime(page);
    await open(site({}, { react }));
    const rerender = () =>
      page.evaluate(() => {
        sprite({
          src: { url: "/art/strip.png", grid: { columns: 4 } },
          clip: { name: "all", frames: [0, 1, 2, 3] },
          easing: (p) => p,
          fps: 10,
          loop: false,
          alt: "A strip",
          onFrame: (frame) => log.push(frame),
          onEnd: (clip) => log.push(clip),
        });
        return ready();
      });
    for (const cell of [0, 1, 2, 3, 3]) {
      await rerender();
      expect(await cellAt(page)).toBe(cell);
      await page.clock.runFor(110);
    }
    expect(await page.evaluate(() => log)).toEqual([0, 1, 2, 3, "all"]);
    await expect(page.getByRole("img", { name: "A strip" })).toHaveAttribute("id", "s");
    expect(problems).toEqual([]);
  });
}

for (const renderer of ["dom", "canvas"]) {
  test(`${renderer}: has the frame's size, and answers to CSS as an image does`, async ({ page, open }) => {
    await open(site());
    await page.addStyleTag({ content: ".wide{width:200px}.tall{height:50px}.block{display:block}" });
    const cases = [
      [{}, {}, "40×20"],
      [{ className: "wide" }, {}, "200×100"],
      [{ className: "tall" }, {}, "100×50"],
      [{ className: "wide tall" }, {}, "200×50"],
      [{ className: "block" }, {}, "40×20"],
      [{ style: { height: 10 } }, {}, "20×10"],
      [{ style: { width: "50%" } }, { width: 300 }, "150×75"],
      [{}, { width: 20 }, "20×10"],
      [{}, { display: "flex", height: 300 }, "40×20"],
      [{}, { display: "grid", height: 300 }, "40×20"],
      [{ width: 80 }, {}, "80×40"],
      [{ width: 80, height: 80 }, { width: 40 }, "40×40"],
      [{ src: { url: "/art/strip.png", grid: { columns: 4, scale: 2 } } }, {}, "20×10"],
      [{ src: "/art/strip.png" }, {}, "160×20"],
      [{ hidden: true }, {}, "0×0"],
      [{ children: false }, {}, "40×20"],
    ];
    const sizes = await page.evaluate(
      async ([cases, base]) => {
        render(...cases.map(([props, style]) => h("div", { style }, h(Sprite, { ...base, ...props }))));
        await ready();
        const size = (element) => `${element.offsetWidth}×${element.offsetHeight}`;
        return [...document.querySelectorAll("[data-sprite]")].map((box) => [box, box.firstChild.firstChild].map(size));
      },
      [cases, { src, renderer, alt: "" }],
    );
    expect(sizes).toEqual(cases.map(([, , size]) => [size, size]));
  });

  test(`${renderer}: control passes from a phase to a number to the clock and back`, async ({ page, open }) => {
    await freezeTime(page);
    const { requests } = await open(site());
    await page.evaluate((renderer) => {
      const listeners = new Set();
      let phases = { in: 1, hold: 0.3, out: 0, through: 0.5 };
      const scene = { get: () => phases, subscribe: (call) => (listeners.add(call), () => listeners.delete(call)) };
      window.hold = (hold) => ((phases = { ...phases, hold }), listeners.forEach((call) => call()));
      window.drive = (progress) =>
        render(
          h(
            SceneContext,
            { value: scene },
            h(Sprite, { src: "/art/strip.json", alt: "", fps: 10, renderer, progress }),
          ),
        );
      drive("hold");
      return ready().then(() => void (window.art = document.querySelector("[data-sprite-art]").firstChild));
    }, renderer);
    const seen = [await cellAt(page)];
    for (const step of [
      () => hold(1),
      () => drive(0),
      () => drive(0.5),
      () => drive(undefined),
      null,
      () => drive("hold"),
    ]) {
      await (step ? page.evaluate(step) : page.clock.runFor(210));
      seen.push(await cellAt(page));
    }
    expect(seen).toEqual([1, 3, 0, 2, 2, 0, 3]);
    expect(await page.evaluate(() => art.isConnected)).toBe(true);
    expect(requests.filter((path) => path.startsWith("/art"))).toEqual([src, "/art/strip.png"]);
  });
}

test("sleeps off screen and in a hidden tab, with no burst on return", async ({ page, open }) => {
  await freezeTime(page);
  await open(site());
  await show(page, { fps: 10, style: { marginBottom: 3000 } });
  const setHidden = (hidden) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, hidden);
  const scroll = (away) => page.evaluate((top) => (scrollTo(0, top), observed()), away ? 2000 : 0);
  for (const [frame, leave] of [scroll, setHidden].entries()) {
    await leave(true);
    await page.clock.runFor(10_150);
    await leave(false);
    expect(await frameOf(page)).toBe(frame);
    await page.clock.runFor(110);
    expect(await frameOf(page)).toBe(frame + 1);
  }
});

test("under reduced motion a loop rests until asked, and a single pass plays", async ({ page, open }) => {
  await freezeTime(page);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(site());
  const playing = () => page.evaluate(() => ref.current.getState().playing);
  await show(page, { fps: 10 });
  await page.clock.runFor(250);
  expect(await cellAt(page)).toBe(0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await expect.poll(playing).toBe(true);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect.poll(playing).toBe(false);
  await page.evaluate(() => ref.current.toggle());
  await page.clock.runFor(110);
  expect(await frameOf(page)).toBe(1);

  await page.evaluate(() => (ref.current.play("jump", { loop: false }), ref.current.queue("walk")));
  await page.clock.runFor(350);
  expect(await page.evaluate(() => ref.current.getState())).toMatchObject({ clip: "walk", playing: false });
  await show(page, { key: "once", fps: 10, loop: false });
  await page.clock.runFor(500);
  expect(await frameOf(page)).toBe(3);
});

test("on the page's clock, queued clips and waits keep time", async ({ page, open }) => {
  await freezeTime(page);
  await open(site());
  await page.evaluate(() => {
    sprite({ src: "/art/strip.json", fps: 10, clip: "walk", onFrame: (_, { name }) => log.push(name) });
    // Given before anything has loaded.
    ref.current.queue("jump", { loop: 1 });
    ref.current.queue("walk");
    ref.current.wait(650).then((done) => log.push(done));
    return ready();
  });
  await page.clock.runFor(750);
  expect(await page.evaluate(() => log)).toEqual(["f0", "f1", "f2", "f3", "f0", "f1", "f0", true, "f1"]);
});

test("twenty sprites fetch each file once, and leave nothing behind", async ({ page, open, problems }) => {
  await page.addInitScript(() => {
    window.live = new Set();
    for (const { prototype } of [IntersectionObserver, ResizeObserver]) {
      const [start, stop] = [prototype.observe, prototype.disconnect];
      prototype.observe = function (target) {
        live.add(this);
        start.call(this, target);
      };
      prototype.disconnect = function () {
        live.delete(this);
        stop.call(this);
      };
    }
  });
  const { requests } = await open(site());
  const mount = () =>
    page.evaluate(() => {
      const variant = (at) => ({
        renderer: at % 2 ? "dom" : "canvas",
        nineSlice: at % 3,
        image: at % 5 ? undefined : "art/strip.png",
      });
      const onFrame = () => log.push(0);
      render(
        ...Array.from({ length: 20 }, (_, at) =>
          h(Sprite, { src: "/art/strip.json", alt: "", fps: 60, onFrame, ...variant(at) }),
        ),
      );
      return ready().then(observed);
    });
  const fetched = () => requests.filter((path) => path.startsWith("/art")).length;
  await mount();
  await page.screenshot();
  expect(fetched()).toBe(2);
  expect(await page.evaluate(() => live.size)).toBeGreaterThan(20);
  const after = await page.evaluate(async () => {
    render();
    log.length = 0;
    for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    return [live.size, log.length];
  });
  expect(after).toEqual([0, 0]);
  await mount();
  expect(requests.filter((path) => path === src)).toHaveLength(2);
  expect(problems).toEqual([]);
});

test("a slow source is abandoned for a newer one, and the old picture stays meanwhile", async ({ page, open }) => {
  const closed = [];
  const hang = (request, response) => response.on("close", () => closed.push(request.url));
  const { requests } = await open(site({ "/slow.json": hang, "/slow.png": hang }));
  await show(page, { frame: 1 });
  for (const slow of ["/slow.json", "/slow.png"]) {
    await page.evaluate((url) => sprite({ src: url }), slow);
    await expect.poll(() => requests).toContain(slow);
    expect(await cellAt(page)).toBe(1);
  }
  await show(page, { frame: 3 });
  expect(await cellAt(page)).toBe(3);
  await expect.poll(() => closed).toEqual(["/slow.json", "/slow.png"]);
});

test("a failure is reported once by name, and can be retried", async ({ page, open }) => {
  const up = new Set();
  const flaky = (body) => (request, response) =>
    up.has(request.url) ? response.end(body) : response.writeHead(404).end();
  await open(site({ "/x/strip.json": flaky(stripJson), "/x/strip.png": flaky(stripPng) }));
  const mount = (props) =>
    page.evaluate((given) => {
      sprite({ src: "/x/strip.json", playing: false, onError: (error) => log.push(error.message), ...given });
      return ready().then(() => log.splice(0));
    }, props);
  const retry = () => page.evaluate(() => (ref.current.retry(), ready().then(() => log.splice(0))));
  expect(await mount()).toEqual([expect.stringMatching(/^scrollreel: .*strip\.json.*404/)]);
  expect(await page.evaluate(() => ref.current.playTo(1))).toBe(false);
  up.add("/x/strip.json");
  expect(await retry()).toEqual([expect.stringMatching(/^scrollreel: .*\/x\/strip\.png/)]);
  up.add("/x/strip.png");
  expect([await retry(), await cellAt(page)]).toEqual([[], 0]);
  expect(await mount({ clip: "fly" })).toEqual([expect.stringMatching(/no clip "fly".*"walk"/)]);
  expect(await mount({ clip: "fly" })).toEqual([]);
  await expect(page.locator("#s")).toHaveAttribute("data-status", "error");
  expect([await mount({ clip: "jump" }), await cellAt(page)]).toEqual([[], 2]);
  expect(await mount({ renderer: "webgl" })).toEqual([expect.stringMatching(/unknown renderer "webgl"/)]);
  const outside = { frames: { a: { frame: { x: 150, y: 0, w: 40, h: 20 } } } };
  expect(await mount({ src: { data: outside, image: "/x/strip.png" } })).toEqual([
    expect.stringMatching(/outside its 160×20/),
  ]);
});

test("takes dropped files, imported JSON, a ready atlas, and a sheet from another origin", async ({
  page,
  open,
  problems,
}) => {
  const other = await open(site());
  await open(site({}, { headers: { "content-security-policy": `img-src 'self' blob: data: ${other.url}` } }));
  await page.evaluate(async (origin) => {
    const blobUrl = async (path) => URL.createObjectURL(await (await fetch(path)).blob());
    const [json, image] = [await blobUrl("/art/strip.json"), await blobUrl("/art/strip.png")];
    const all = [
      { src: json, image },
      { src: image, grid: { frameWidth: 40, frameHeight: 20 } },
      { src: await (await fetch(json)).json(), image },
      { src: await loadAtlas(await fetch(json), json, { image }) },
      { src: await loadSprite(json, { image }) },
      { src: `${origin}/art/strip.png`, grid: { columns: 4 }, renderer: "canvas" },
      { src: { url: json, image, parser: () => ({ frames: [{ x: 120, y: 0, width: 40, height: 20 }] }) } },
    ];
    render(...all.map((props) => h(Sprite, { alt: "", progress: 1, ...props })));
    return ready();
  }, other.url);
  for (let at = 0; at < 7; at++) expect(await cellAt(page, 10 + 40 * at)).toBe(3);
  expect(problems).toEqual([]);
});

test.describe(() => {
  test.use({ deviceScaleFactor: 3, viewport: { width: 100, height: 100 } });
  test("a huge canvas stays within 16,777,216 pixels, and without a context the DOM draws", async ({ page, open }) => {
    await open(site());
    await show(page, {
      renderer: "canvas",
      nineSlice: 4,
      frame: 2,
      style: { width: 2000, height: 1500, maxWidth: "none" },
    });
    const pixels = () => page.locator("canvas").evaluate(({ width, height }) => width * height);
    await expect.poll(pixels).toBeGreaterThan(16_000_000);
    expect(await pixels()).toBeLessThanOrEqual(16_777_216);
    await page.evaluate(() => void (HTMLCanvasElement.prototype.getContext = () => null));
    await show(page, { key: "again", renderer: "canvas", frame: 1 });
    expect(await cellAt(page)).toBe(1);
  });
});

test("children size a nine-slice panel, and stay usable", async ({ page, open }) => {
  await open(
    site({}, { body: '<main><h1 style="position:absolute;top:200px">Panel</h1><div id="root"></div></main>' }),
  );
  await page.evaluate(() => {
    const children = h(
      "button",
      { style: { width: 100, height: 50, display: "block" }, onClick: () => log.push("hit") },
      "OK",
    );
    sprite({ src: "/art/strip.json", frame: 2, nineSlice: 4, style: { padding: 20 }, children });
    return ready();
  });
  expect(await page.locator("#s").boundingBox()).toMatchObject({ width: 140, height: 90 });
  expect([await cellAt(page, 1, 1), await cellAt(page, 138, 88), await cellAt(page, 30, 30)]).toEqual([2, 2, -1]);
  await page.getByRole("button", { name: "OK" }).click();
  expect(await page.evaluate(() => log)).toEqual(["hit"]);
  expect(await axeFindings(page)).toEqual([]);
});

test("a sheet drawn by code has its background and row order, and plays", async ({ page, open }) => {
  await open(site());
  const corners = await page.evaluate(async () => {
    const sheet = drawSheet(
      { columns: 2, rows: 2, frameWidth: 20, background: "#00f", rowOrder: "bottom-up" },
      (context, frame) => {
        context.fillStyle = `rgb(${60 * frame} 0 100)`;
        context.fillRect(0, 0, 500, 15);
        context.translate(99, 99);
      },
    );
    render(
      h(Sprite, { src: sheet, frame: 1, alt: "" }),
      h(Sprite, { src: sheet, frame: 2, alt: "", renderer: "canvas" }),
    );
    await ready();
    return [
      [0, 20],
      [20, 20],
      [0, 0],
      [20, 0],
    ].map(([x, y]) => sheet.canvas.getContext("2d").getImageData(x, y, 1, 1).data[0] / 60);
  });
  expect(corners).toEqual([0, 1, 2, 3]);
  await expect.poll(() => cellAt(page)).toBe(1);
  expect([await cellAt(page, 30), await colourAt(page, 10, 18)]).toEqual([2, [0, 0, 255, 255]]);
});

test("a page's hold scrubs a sprite both ways, with no render @quick", async ({ page, open }) => {
  await open(site());
  await page.evaluate(() => {
    const strip = h(Sprite, { src: "/art/strip.json", progress: "hold", alt: "" });
    const counted = h(Profiler, { id: "sprite", onRender: () => log.push("render") }, strip);
    render(h(ScrollContainer, null, h(ScrollPage, { hold: 4 }, counted), h(ScrollPage)));
    return ready().then(() => void (log.length = 0));
  });
  for (const cell of [0, 3, 1, 2]) {
    await page.evaluate((screens) => scrollTo(0, screens * innerHeight), cell + 0.5);
    await expect.poll(() => cellAt(page)).toBe(cell);
  }
  expect(await page.evaluate(() => log)).toEqual([]);
});

test("a slice crops the frames, ticks can be manual, and the renderer can change in mid-play", async ({
  page,
  open,
}) => {
  await open(site());
  const { frames, meta } = JSON.parse(stripJson);
  const slices = [{ name: "core", keys: [{ frame: 0, bounds: { x: 5, y: 2, w: 30, h: 15 } }] }];
  const data = { frames, meta: { ...meta, app: "https://www.aseprite.org/", slices } };
  const props = { src: { url: src, data }, slice: "core", manual: true, fps: 10 };
  await show(page, props);
  await page.evaluate(() => ref.current.tick(200));
  expect(await page.locator("#s").boundingBox()).toMatchObject({ width: 30, height: 15 });
  expect(await cellAt(page)).toBe(2);
  await show(page, { ...props, renderer: "canvas" });
  expect([await cellAt(page), await page.locator("canvas").count()]).toEqual([2, 1]);
});
