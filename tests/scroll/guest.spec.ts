// What a story does to the page around it, and what it loads.
import { serverHtml } from "../harness/bundle.js";
import { splitBundle } from "../harness/split-bundle.js";
import { frames } from "../harness/test.js";
import { expect, test } from "./driver.js";

/** Each layer paints the body, so its colour tells which is last. One of them holds a class, and `base` a reset. */
function hostCss(layers, withClass) {
  const paint = (layer, index) => `@layer ${layer}{body{color:rgb(${index}, 0, 0)}}`;
  const reset = layers.includes("base") ? "@layer base{div{position:static}}" : "";
  const mine = withClass ? `@layer ${withClass}{.mine{height:200px}}` : ".mine{height:200px}";
  return `@layer ${layers};${layers.map(paint).join("")}${reset}${mine}`;
}

const hosts = [
  [["normalize", "base"]],
  [["base", "reset"]],
  [["normalize", "base", "utilities"], "utilities"],
  [["theme", "base", "components", "utilities"], "utilities"],
  [["theme", "base", "components", "utilities"], "components"],
  [["base", "utilities", "components"], "utilities"],
];

const look = () => [
  getComputedStyle(document.body).color,
  page0.offsetHeight,
  page1.offsetHeight,
  getComputedStyle(page1).position,
];

for (const react of [18, 19]) {
  test(`the host's layers keep their order, and its classes win, on React ${react}${react === 19 ? " @quick" : ""}`, async ({
    story,
    page,
  }) => {
    for (const [layers, withClass] of hosts) {
      await story.open("guest", undefined, {}, { react });
      await page.addStyleTag({ content: hostCss(layers, withClass) });
      await story.show("Story");
      expect(await page.evaluate(look), `${layers}`).toEqual([`rgb(${layers.length - 1}, 0, 0)`, 200, 600, "relative"]);
      expect(await page.locator("#root > *").count()).toBe(1);
    }
  });
}

test("they do so in a server's HTML too", async ({ open, page }) => {
  const html = `<!doctype html>${await serverHtml("tests/scroll/fixtures/guest-render.tsx")}`;
  for (const [layers, withClass] of [hosts[0], hosts[1], hosts[3], hosts[4]]) {
    await open({ routes: { "/": html, "/host.css": hostCss(layers, withClass) } });
    expect(await page.evaluate(look), `${layers}`).toEqual([`rgb(${layers.length - 1}, 0, 0)`, 200, 600, "relative"]);
  }
});

test("a server's style element does not count as a sibling for Tailwind's spacing", async ({ open, page }) => {
  const html = `<!doctype html>${await serverHtml("tests/scroll/fixtures/guest-render.tsx")}`;
  const spacing = "body>:not([hidden])~:not([hidden]){margin-top:32px}body>:not(:last-child){margin-bottom:32px}";
  await open({ routes: { "/": html, "/host.css": `body{margin:0}${spacing}` } });
  expect(await page.evaluate(() => [page0.offsetTop, document.documentElement.scrollHeight])).toEqual([0, 2400]);
});

test("a story reads no style sheet, and adds at most 12 listeners to the window", async ({ story, page }) => {
  await page.addInitScript(() => {
    window.sheetReads = 0;
    for (const [owner, name] of [
      [Document.prototype, "styleSheets"],
      [CSSStyleSheet.prototype, "cssRules"],
    ]) {
      const { get } = Object.getOwnPropertyDescriptor(owner, name);
      Object.defineProperty(owner, name, {
        get() {
          window.sheetReads++;
          return get.call(this);
        },
      });
    }
  });
  await story.open("guest");
  const devtools = await page.context().newCDPSession(page);
  const { result } = await devtools.send("Runtime.evaluate", { expression: "window" });
  const listeners = async () =>
    (await devtools.send("DOMDebugger.getEventListeners", { objectId: result.objectId })).listeners.length;
  const before = await listeners();
  await story.show("Story");
  await story.go(750);
  expect((await listeners()) - before).toBeGreaterThan(0);
  expect((await listeners()) - before).toBeLessThanOrEqual(12);
  expect(await page.evaluate(() => sheetReads)).toBe(0);
});

/** Serves the fixture split at each `import()`. `answer` gets each on-demand module's name, and a way to send it. */
async function openSplit(open, answer = (_name, send, _response) => send()) {
  const asked = [];
  const routes = {
    "/":
      '<!doctype html><meta name="viewport" content="width=device-width">' +
      '<body style="margin:0"><div id="root"></div><script type="module" src="/app.js"></script>',
  };
  for (const { name, code, onDemand } of await splitBundle("tests/scroll/fixtures/guest.tsx")) {
    routes[`/${name}`] = (_, response) => {
      const send = () => response.writeHead(200, { "content-type": "text/javascript" }).end(code);
      if (!onDemand) return send();
      asked.push(onDemand);
      answer(onDemand, send, response);
    };
  }
  await open({ routes });
  return asked;
}

test("a plain story loads neither snap, nor links, nor the guard @quick", async ({ open, story, page }) => {
  const asked = await openSplit(open);
  await story.show("Story");
  await story.go(750);
  await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBeGreaterThan(0);
  await page.evaluate(() => {
    const link = Object.assign(document.createElement("a"), { href: "mailto:#part" });
    link.addEventListener("click", (event) => event.preventDefault());
    document.body.appendChild(link).click();
  });
  await frames(page, 5);
  expect(asked.sort()).toEqual(["native", "watch-layout"]);
});

for (const [fate, answer] of Object.entries({
  fails: (_name, _send, response) => response.writeHead(404).end(),
  hangs: () => {},
})) {
  test(`content shows and moves while every chunk ${fate}`, async ({ open, story, page }) => {
    const asked = await openSplit(open, answer);
    await story.show("Everything");
    await expect.poll(() => story.pixel(50, 50)).toEqual([0, 0, 0]);
    expect((await story.pixel(50, 170))[2]).toBeGreaterThan(150);
    await page.click("#link");
    const top = await page.evaluate(() => page1.offsetTop);
    await story.go(top + 150);
    expect([await story.opacity("pin1"), await story.centre("pin1")]).toEqual([expect.closeTo(0.75, 2), [500, 300]]);
    // The server sees only as many requests at once as the browser has connections.
    expect(asked.length).toBeGreaterThanOrEqual(6);
  });
}

test("a scroll, a link and a change of layout are not missed while their chunks load", async ({
  open,
  story,
  page,
}) => {
  const held = [];
  await openSplit(open, (name, send) => (["snap", "reveal", "watch-layout"].includes(name) ? held.push(send) : send()));
  const release = async (count) => {
    await expect.poll(() => held.length).toBe(count);
    for (const send of held.splice(0)) send();
  };
  await story.show("Story", { snap: "mandatory" });
  await story.go(100);
  await page.evaluate(() => (root.style.cssText = "position:relative;top:50px"));
  await release(2);
  await expect.poll(story.scrollY).toBe(650);
  await page.evaluate(() => (location.hash = "pin3"));
  await release(1);
  await expect.poll(() => story.opacity("pin3")).toBe(1);
  await frames(page);
  expect(await story.pixel(500, 300)).toEqual([0, 0, 0]);
});

test("a late chunk undoes neither a link nor a move to a page", async ({ open, story, page }) => {
  const held = {};
  await openSplit(open, (name, send) => (["snap", "reveal"].includes(name) ? (held[name] = send) : send()));
  await story.show("Story", { snap: "mandatory" });
  await page.evaluate(() => (location.hash = "middle1"));
  await expect.poll(() => Object.keys(held).length).toBe(2);
  await frames(page, 3);
  const arrives = async (name) => {
    const loaded = page.waitForResponse(new RegExp(name));
    held[name]();
    await loaded;
    await frames(page, 50);
    return story.scrollY();
  };
  expect(await arrives("snap")).toBe(900);
  await page.evaluate(() => handle.scrollToPage(3, { behavior: "instant" }));
  expect(await arrives("reveal")).toBe(1800);
});

test("no scrollbar flashes while the guard loads", async ({ open, story, page }) => {
  await openSplit(open, (name, send) => name !== "overflow-guard" && send());
  await story.show("Everything");
  await page.mouse.wheel(300, 0);
  await frames(page, 5);
  expect(await page.evaluate(() => scrollX)).toBe(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 600 }, isMobile: true, hasTouch: true });

  test("the page does not widen while the guard loads", async ({ open, story, page }) => {
    await openSplit(open, (name, send) => name !== "overflow-guard" && send());
    await story.show("Everything");
    expect(await page.evaluate(() => [innerWidth, document.documentElement.scrollWidth])).toEqual([390, 390]);
  });
});
