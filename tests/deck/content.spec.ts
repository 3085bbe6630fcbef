import { currentSlide, expect, expectAt, press, test } from "./deck-test.js";

test("a slide that throws shows an error in its place, the rest works, and a fix is taken up @quick", async ({
  page,
  show,
}) => {
  await show("talk", { broken: true });
  await press(page, "ArrowRight");
  await expect(page.getByRole("alert")).toContainText("Boom");
  await press(page, "ArrowRight");
  await expect(page.getByRole("heading")).toHaveText("Three");
  await press(page, "ArrowLeft");
  await page.evaluate(() => window.show({ broken: false }));
  await expect(page.getByRole("heading")).toHaveText("Two");
  await page.evaluate(() => window.show({ broken: true }));
  await expect(page.getByRole("alert")).toContainText("Boom");
});

test("a wrapper that throws keeps its place, and content that suspends holds up only its slide", async ({
  page,
  show,
}) => {
  await show("faults", {}, { hash: "#/3/1" });
  await expectAt(page, "2.0");
  await page.evaluate(() => window.arrive());
  await expectAt(page, "2.1");
  await expect(page.getByText("Late", { exact: true }).first()).toBeVisible();
  await press(page, "ArrowLeft", "ArrowLeft");
  await expect(page.getByRole("alert")).toContainText("<b>Wrapper</b>");
});

test("an empty deck renders, in every mode, and takes every key", async ({ page, show, problems }) => {
  await show("empty", { autoPlay: true, loop: true }, { hash: "#/3" });
  await press(page, "ArrowRight", "ArrowLeft", "End", "Home", "k", "k", "o", "ArrowDown", "Escape");
  await expectAt(page, "0.0");
  for (const mode of ["scroll", "print"]) {
    await page.evaluate((next) => window.show({ mode: next }), mode);
    await page.waitForFunction((next) => window.deck.mode === next, mode);
  }
  expect(problems).toEqual([]);
});

test("slides may arrive late, move and go, and the one on show stays", async ({ page, show, problems }) => {
  await show("letters", { names: "" }, { hash: "#/2" });
  const changes = [
    ["ABC", "B", "1.0"],
    ["DEABC", "B", "3.0"],
    ["BCDEA", "B", "0.0"],
    ["CDEA", "C", "0.0"],
    ["AEDC", "C", "3.0"],
    ["AE", "E", "1.0"],
  ];
  for (const [names, title, place] of changes) {
    await page.evaluate((next) => window.show({ names: next }), names);
    await expect(page.getByRole("heading")).toHaveText(title);
    await expectAt(page, place);
  }
  await expect(page).toHaveURL(/#\/2$/);
  expect(problems).toEqual([]);
});

test("a slide keeps its shape in any box, and variables and classes restyle it", async ({ page, show }) => {
  const body = '<style>body{--deck-color:rgb(1,2,3)}.mine{padding:7px}</style><div id="root"></div>';
  await show("talk", {}, { body });
  await expect(currentSlide(page)).toHaveCSS("color", "rgb(1, 2, 3)");
  await expect(currentSlide(page)).toHaveCSS("padding", "7px");
  const boxes = [
    [{ style: { width: 320 } }, [0, 0, 320, 180]],
    [{ style: { width: 320, height: 380 } }, [0, 100, 320, 180]],
    [{ style: { width: 900, height: 300 }, aspectRatio: 4 / 3 }, [250, 0, 400, 300]],
    [{ aspectRatio: 0.5 }, [350, 0, 300, 600]],
  ];
  for (const [props, box] of boxes) {
    await page.evaluate((next) => window.show({ controls: false, ...next }), props);
    await expect
      .poll(async () => Object.values(await currentSlide(page).boundingBox()).map((px) => Math.round(px) + 0))
      .toEqual(box);
  }
});

test("a page's resets and bare tag rules leave a deck as it is, and classes in or out of a layer win", async ({
  page,
  show,
}) => {
  await show("talk", {}, { hash: "#/3/9" });
  await expect(page.getByRole("listitem").first()).toHaveCSS("opacity", "1");
  const picture = () => page.screenshot({ animations: "disabled" });
  const before = await picture();
  await page.addStyleTag({
    content: `*,::before{margin:0;padding:0;border:0 solid} #root{text-align:center;letter-spacing:2px}
      h1,h2{font:italic 9px serif;font-style:normal;color:red} ul{list-style:none} a{color:inherit;text-decoration:none}
      button{padding:1em 2em;background:red}`,
  });
  expect((await picture()).equals(before)).toBe(true);
  await press(page, "Home");
  await page.addStyleTag({ content: "@layer utilities{.mine{padding:7px}} .mine h1{font-size:11px}" });
  await expect(currentSlide(page)).toHaveCSS("padding", "7px");
  await expect(page.getByRole("heading")).toHaveCSS("font-size", "11px");
});

test("with 500 slides only neighbours are mounted, and a change renders and writes what it does with 10", async ({
  page,
  show,
}) => {
  const costs = [];
  for (const count of [10, 500]) {
    await show("many", { count }, { hash: "#/5/1" });
    await expectAt(page, "4.1");
    costs.push(
      await page.evaluate(async () => {
        let mutations = 0;
        const stage = document.querySelector("[data-deck=stage]");
        new MutationObserver((all) => (mutations += all.length)).observe(stage, {
          subtree: true,
          childList: true,
          attributes: true,
        });
        window.log.length = 0;
        window.deck.next();
        await new Promise((resolve) => requestIdleCallback(resolve));
        return { mutations, renders: window.log.toSorted() };
      }),
    );
    await expect(page.locator("h2")).toHaveText(["Slide 5", "Slide 6", "Slide 7"]);
  }
  expect(new Set(costs[0].renders)).toEqual(new Set(["3", "4", "5", "6"]));
  expect(costs[1]).toEqual(costs[0]);

  await press(page, "End", "o");
  await expect(page.getByText("Slide 495", { exact: true })).toBeInViewport();
  expect(await page.locator("h2").count()).toBeLessThan(40);
});

test("nothing listens, observes or ticks after unmounting", async ({ page, show }) => {
  await page.addInitScript(() => {
    const held = (window.held = new Set());
    const track = (owner, open, close, key) => {
      for (const [name, change] of [
        [open, "add"],
        [close, "delete"],
      ]) {
        const original = owner[name];
        owner[name] = function (...args) {
          held[change](key(this, args));
          return original.apply(this, args);
        };
      }
    };
    for (const target of [window, document])
      track(target, "addEventListener", "removeEventListener", (_, [, listener]) => listener);
    track(MutationObserver.prototype, "observe", "disconnect", (observer) => observer);
  });
  await show("timed", { resumeAfter: 5000, transition: "fade" }, { frozen: true });
  const held = async () => {
    await page.evaluate(() => window.unmount());
    await expect(page.locator("main")).toHaveCount(0);
    return page.evaluate(() => window.held.size);
  };
  const before = await held();
  await page.evaluate(() => window.show());
  await page.getByRole("heading").waitFor();
  expect(await page.evaluate(() => window.held.size)).toBeGreaterThan(before);
  await page.clock.fastForward(3100);
  expect(await held()).toBe(before);
  await page.clock.fastForward(60_000);
  await expect(page).toHaveURL(/#\/2$/);
});
