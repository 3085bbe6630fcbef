import sharp from "sharp";
import { bundle } from "../harness/bundle.js";
import { frames } from "../harness/test.js";
import { freezeTime } from "../harness/time.js";
import { drivers, expect, test } from "./driver.js";

/** Counts what the page has asked for and not given back. */
function countResources() {
  const open = new Set();
  const listeners = [];
  window.frameRequests = 0;
  const wrap = (owner, name, after) => {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      after(this, args, result);
      return result;
    };
  };
  const ours = () => /app\.js/.test(new Error().stack) && !/listenTo/.test(new Error().stack);
  const find = (target, [type, call]) => listeners.findIndex((l) => l[0] === target && l[1] === type && l[2] === call);
  wrap(
    EventTarget.prototype,
    "addEventListener",
    (t, args) => ours() && find(t, args) < 0 && listeners.push([t, ...args]),
  );
  wrap(
    EventTarget.prototype,
    "removeEventListener",
    (t, args) => find(t, args) >= 0 && listeners.splice(find(t, args), 1),
  );
  for (const Observer of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    wrap(Observer.prototype, "observe", (observer) => ours() && open.add(observer));
    wrap(Observer.prototype, "disconnect", (observer) => open.delete(observer));
  }
  wrap(window, "setTimeout", (_, __, id) => ours() && open.add(id));
  wrap(window, "clearTimeout", (_, [id]) => open.delete(id));
  wrap(window, "requestAnimationFrame", () => ours() && window.frameRequests++);
  wrap(Animation.prototype, "play", (animation) => open.add(animation));
  wrap(Animation.prototype, "cancel", (animation) => open.delete(animation));
  window.resources = () => [...listeners.map((l) => l[1]), ...[...open].map(String)];
}

for (const driver of drivers) {
  test.describe(driver, () => {
    test("scrolling commits nothing, reads no layout, and an idle page sleeps @quick", async ({ story, page }) => {
      await page.addInitScript(countResources);
      await story.open("lifecycle", "Story", { driver });
      await story.log();
      await page.evaluate(() => {
        for (const name of ["offsetTop", "offsetHeight", "clientHeight", "getBoundingClientRect"])
          Object.defineProperty(HTMLElement.prototype, name, { get: () => window.log.push(name) });
      });
      for (const top of [300, 900, 100]) await story.go(top);
      expect(await story.log()).toEqual([]);
      const requests = await page.evaluate(() => frameRequests);
      expect(requests).toBeGreaterThan(0);
      await frames(page, 10);
      expect(await page.evaluate(() => frameRequests)).toBe(requests);
      expect((await page.evaluate(() => resources())).filter((name) => name === "scroll")).toHaveLength(1);
    });

    test("twenty mounts in StrictMode leave nothing behind @quick", async ({ story, page }) => {
      await page.addInitScript(countResources);
      await story.open("lifecycle");
      await story.show(null);
      const before = await page.evaluate(() => resources());
      const during = await page.evaluate(
        async (props) => {
          let most = 0;
          for (let round = 0; round < 20; round++) {
            window.show("Story", props);
            scrollTo(0, 100 + round);
            for (let frame = 0; frame < round % 3; frame++) await new Promise(requestAnimationFrame);
            most = Math.max(most, resources().length);
            window.show(null);
          }
          return most;
        },
        { driver, snap: "mandatory" },
      );
      expect(during).toBeGreaterThan(before.length);
      const requests = await page.evaluate(() => frameRequests);
      await frames(page);
      expect(await page.evaluate(() => [resources(), frameRequests])).toEqual([before, requests]);
    });

    test("pages and Animators come, go and move while scrolled, and a pinned iframe loads once", async ({
      story,
      page,
    }) => {
      let loads = 0;
      const routes = { "/frame.html": (_, response) => response.end(`${++loads}`) };
      await story.open("lifecycle", "Story", { driver, frame: true }, { routes });
      await page.addStyleTag({ content: "*{overflow-anchor:none}" });
      await story.go(750);
      for (const toggle of [true, false, true]) await story.show("Story", { driver, frame: true, toggle });
      expect(await story.opacity("extra1")).toBeCloseTo(0.75, 2);
      await expect.poll(() => loads).toBe(1);
      for (const order of [
        [5, 0, 1, 2],
        [2, 1, 0, 5],
        [1, 5, 2],
      ]) {
        await story.show("Story", { driver, order });
        expect(await story.opacity(`fade${order[1]}`)).toBeCloseTo(0.75, 2);
        expect(await story.opacity(`fade${order[2]}`)).toBeCloseTo(0.25, 2);
      }
    });

    test("ranges, easings and every kind of keyframe agree with styleAt @quick", async ({ story, page }) => {
      const easings = ["linear", "easeInOutCubic", "easeOutElastic", "easeOutBounce", "ease", "steps(4)", "easeInBack"];
      const phases = ["in", "hold", "out", "through"];
      const animations = [
        ...easings.map((easing, n) => ({
          [phases[n % 4]]: {
            easing,
            range: [0.1, 0.9],
            style: { transform: ["none", "translateX(900px)", "translateX(300px)"] },
          },
          [phases[(n + 1) % 4]]: { style: { transform: ["scale(1)", "scale(2)"], opacity: [0, 1, 1, 0.2] } },
        })),
        { through: { style: { width: [40, "50%"], color: ["#f00", "rgba(0, 0, 255, 0.5)"], zIndex: [0, 11] } } },
        { hold: { style: { color: ["red", "blue"], "--x": ["0px", "80px"], marginLeft: "var(--x)" } } },
        { in: { style: { opacity: [0, 0.9] } }, out: { style: { filter: ["none", "blur(8px) brightness(2)"] } } },
      ];
      await story.open("lifecycle", "Data", { driver, animations });
      for (const top of [450, 1700, 600, 37, 1100, 1333, 599, 777, 1201, 200]) {
        await story.go(top);
        const faults = await page.evaluate(
          ([all, at]) => {
            const share = (from, length) => Math.min(1, Math.max(0, (at - from) / length));
            const moment = { in: share(0, 600), hold: share(600, 600), out: share(1200, 600), through: at / 1800 };
            return all.flatMap((animation, n) => {
              const element = document.getElementById(`a${n}`);
              const model = Object.assign(document.createElement("div"), { className: "base" });
              for (const [name, value] of Object.entries(styleAt(animation, moment))) {
                if (name[0] === "-") model.style.setProperty(name, value);
                else model.style[name] = name === "zIndex" ? Math.round(value) : value;
              }
              element.after(model);
              const limits = {
                transform: 1,
                opacity: 0.01,
                width: 1,
                color: 1,
                zIndex: 0,
                marginLeft: 1,
                filter: 0.05,
              };
              const found = Object.entries(limits).flatMap(([name, limit]) => {
                const [got, wanted] = [element, model].map((each) => getComputedStyle(each)[name]);
                const [a, b] = [got, wanted].map((text) => (text.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number));
                const same = a.length === b.length && a.every((number, i) => Math.abs(number - b[i]) <= limit);
                return same ? [] : `${n} ${name}: ${got}, not ${wanted}`;
              });
              model.remove();
              return found;
            });
          },
          [animations, top],
        );
        expect(faults, `at ${top}`).toEqual([]);
      }
    });

    test("a changed animation takes effect, and the style prop wins while it is set", async ({ story }) => {
      const fade = [{ in: { style: { opacity: [0, 0.4] } } }];
      await story.open("lifecycle", "Data", { driver, animations: fade });
      await story.go(300);
      for (const [props, opacity] of [
        [{ animations: fade, style: { opacity: 0.9 } }, 0.9],
        [{ animations: fade }, 0.2],
        [{ animations: [{ in: { style: { width: [0, 10] } } }] }, 0.5],
      ]) {
        await story.show("Data", { driver, ...props });
        expect(await story.opacity("a0")).toBeCloseTo(opacity, 2);
      }
    });
  });
}

test("with presets alone the picture follows the scroll while the main thread is blocked", async ({ story, page }) => {
  let release;
  const routes = { "/block": (_, response) => (release = () => response.end()) };
  await story.open("lifecycle", "Story", { driver: "auto" }, { routes });
  await story.go(600);
  const devtools = await page.context().newCDPSession(page);
  const shades = new Set();
  devtools.on("Page.screencastFrame", async ({ data, sessionId }) => {
    devtools.send("Page.screencastFrameAck", { sessionId }).catch(() => {});
    if (!release) return;
    const centre = { left: 500, top: 300, width: 1, height: 1 };
    shades.add((await sharp(Buffer.from(data, "base64")).extract(centre).raw().toBuffer())[0]);
  });
  await devtools.send("Page.startScreencast", { format: "png" });
  // A synchronous request blocks the page for exactly as long as the test wants.
  await page.evaluate(() => {
    const request = new XMLHttpRequest();
    request.open("GET", "/block", false);
    addEventListener("scroll", () => request.send(), { once: true });
  });
  const gesture = devtools.send("Input.synthesizeScrollGesture", { x: 50, y: 50, yDistance: -300, speed: 100 });
  await expect.poll(() => shades.size, { timeout: 20_000 }).toBeGreaterThan(4);
  release();
  await gesture;
});

test("only pages near the viewport have native animations", async ({ story, page }) => {
  await story.open("lifecycle", "Story", { order: Array.from({ length: 50 }, (_, n) => n) });
  await story.go(20 * 600 + 100);
  const live = await page.evaluate(() => document.getAnimations().map(({ effect }) => +effect.target.id.match(/\d+/)));
  expect([...new Set(live)].sort()).toEqual([19, 20, 21]);
});

test("a render with fresh inline props rebuilds nothing, and functions read the new state", async ({ story, page }) => {
  await story.open("lifecycle", "Story");
  await story.go(750);
  await page.evaluate(() => (window.before = document.getAnimations()));
  await story.show("Story", { width: 77 });
  const kept = await page.evaluate(() => document.getAnimations().map((animation) => before.includes(animation)));
  expect(new Set(kept)).toEqual(new Set([true]));
  expect((await story.box("mixed1")).width).toBe(77);
  expect(await page.evaluate(() => mixed1.getAnimations().length)).toBe(1);
});

test("a function that throws or returns NaN is named once, and all else goes on", async ({ story, problems }) => {
  await story.open("lifecycle", "Faulty");
  for (const top of [100, 200, 300]) await story.go(top);
  expect(problems).toEqual([
    expect.stringMatching(/^scrollreel: .*opacity/),
    expect.stringMatching(/^scrollreel: .*width/),
  ]);
  expect((await story.box("faulty1")).height).toBe(50);
  expect(await story.opacity("sound")).toBeCloseTo(0.5, 2);
});

test("hooks, MotionValues, staggers and presentations follow a scene @quick", async ({ story, page, problems }) => {
  await story.open("lifecycle", "Hooks");
  const opacities = async (...ids) => Promise.all(ids.map(async (id) => +(await story.opacity(id)).toFixed(2)));
  await story.go(300);
  expect(await opacities("hooked", "staggered0", "staggered1", "staggered2")).toEqual([0.5, 1, 0.5, 0]);
  await story.log();
  for (const top of [610, 700, 749]) await story.go(top);
  expect(await story.log()).toEqual([]);
  await expect(page.locator("#frame")).toHaveText("100");
  await story.go(750);
  await expect(page.locator("#quarter")).toHaveText("1");
  await expect(page.locator("#frame")).toHaveText("300");
  await expect.poll(() => opacities("motion", "bySource", "byMotion", "byPhase")).toEqual([0.25, 0.2, 0.25, 0.5]);
  await story.go(1200);
  expect(await opacities("bySource")).toEqual([0.8]);
  expect(problems).toEqual([]);
});

test("an Animator with progress needs no scene", async ({ story, page }) => {
  await freezeTime(page);
  await story.open("lifecycle");
  await page.evaluate(() => window.show("Unscrolled", { progress: 0.1 }));
  await page.clock.runFor(500);
  await page.evaluate(() => (window.show("Unscrolled", { progress: 0.7 }), motionValue.set(0.6)));
  expect(await story.opacity("byClock")).toBeCloseTo(0.5, 1);
  expect([await story.opacity("byNumber"), await story.opacity("byMotion")]).toEqual([0.7, 0.6]);
});

test("debug shows ranges, progress and driver, and is absent from a production bundle @quick", async ({
  story,
  page,
}) => {
  await story.open("lifecycle", "Scenes", { debug: true });
  await story.go(700);
  const panel = page.locator("[data-scrollreel-debug]");
  await expect(panel).toContainText("#hero · native");
  await expect(panel).toContainText("hold    0.50  0 to 1400 px");
  await story.show("Scenes");
  await expect(panel).toHaveCount(0);
  const entry = "tests/scroll/fixtures/steering.tsx";
  expect(await bundle(entry)).toContain("scrollreel-debug");
  expect(await bundle(entry, { mode: "production" })).not.toContain("scrollreel-debug");
});

test("a page without React has scenes, stories and animations @quick", async ({ story, page }) => {
  const section = (n) => `<section id="s${n}" style="height:100vh"><p id="p${n}" style="margin:0">Text</p></section>`;
  await story.open("lifecycle", undefined, {}, { body: `<main id="all">${[0, 1, 2].map(section).join("")}</main>` });
  await page.evaluate(() => {
    window.tale = scrollStory(all, { onPageChange: (n) => window.log.push(n) });
    const scenes = [s0, s1, s2].map((element) => tale.addPage(element));
    scenes[1].animate(p1, Fade());
    animate(p2, { through: { style: { opacity: [0, 1] } } }, scrollScene(p0, { end: -1000 }).progress("out"));
  });
  await story.go(450);
  expect(await story.opacity("p1")).toBeCloseTo(0.75, 2);
  expect([await story.log(), await story.opacity("p2")]).toEqual([[1], 0]);
  await story.go(1100);
  expect(await story.opacity("p2")).toBe(1);
  await page.evaluate(() => tale.dispose());
  expect(await story.opacity("p1")).toBe(1);
});
