import { frames } from "../harness/test.js";
import { drivers, expect, test } from "./driver.js";

for (const driver of drivers) {
  test.describe(driver, () => {
    test("pages rest at the top among ordinary blocks, which no pin covers @quick", async ({ story, problems }) => {
      await story.open("layouts", "Blocks", { driver });
      for (const [id, top] of [
        ["b1", 4900],
        ["a0", 1600],
        ["b0", 4300],
        ["a1", 2200],
      ]) {
        await story.go(top);
        expect((await story.box(`${id[0]}page${id[1]}`)).y).toBe(0);
        expect(await story.opacity(`${id[0]}fade${id[1]}`)).toBeCloseTo(1, 2);
        expect(await story.centre(`${id[0]}pin${id[1]}`)).toEqual([500, 300]);
      }
      for (const [top, block] of [
        [0, "above"],
        [1200, "above"],
        [3200, "footer"],
        [3500, "footer"],
        [3900, "footer"],
      ]) {
        await story.go(top);
        expect(await story.hit(500, 300)).toBe(block);
      }
      await story.go(3200);
      expect(await story.hit(500, 150)).toBe("solid");
      expect(problems).toEqual([]);
    });

    for (const rootStyle of [{}, { height: 600, overflow: "auto" }]) {
      test(`follows late layout within two frames, root ${JSON.stringify(rootStyle)}`, async ({ story, page }) => {
        await story.open("layouts", "Late", { driver, rootStyle });
        await story.go(500, rootStyle.height && "app");
        for (const change of ["image", "accordion", "font", "insert"]) {
          const [top, opacity, before] = await page.evaluate(async (kind) => {
            const was = page1.getBoundingClientRect().top;
            if (kind === "image") {
              image.src = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="90"/>`;
              await image.decode();
            } else if (kind === "accordion") accordion.open = true;
            else if (kind === "font") text.style.fontSize = "50px";
            else text.insertAdjacentHTML("afterend", '<div style="height:70px"></div>');
            for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
            return [page1.getBoundingClientRect().top, +getComputedStyle(fade1).opacity, was];
          }, change);
          expect(top, change).toBeGreaterThan(before + 20);
          expect(opacity, change).toBeCloseTo(1 - top / 600, 2);
        }
      });
    }

    test("progress, height, pins, wheel and snap follow a scroller given as a parent's ref", async ({
      story,
      page,
      problems,
    }) => {
      await story.open("layouts", "Boxed", { driver });
      expect((await story.box("page0")).height).toBe(300);
      for (const position of [0, 450, 75, 300]) {
        await story.go(position, "box");
        const n = Math.floor(position / 300);
        expect(await story.opacity(`fade${n}`)).toBeCloseTo(1 - (position % 300) / 300, 2);
        expect(await story.centre(`pin${n}`)).toEqual([360, 310]);
      }
      await story.go(100);
      expect(await story.centre("pin1")).toEqual([360, 210]);
      await story.show("Boxed", { driver, snap: "mandatory" });
      await page.mouse.move(360, 210);
      await page.mouse.wheel(0, 60);
      await expect.poll(() => page.evaluate(() => [box.scrollTop, scrollY])).toEqual([600, 100]);
      expect(problems).toEqual([]);
    });

    for (const height of ["100%", "auto"]) {
      test(`finds what really scrolls under a root of height ${height}`, async ({ story }) => {
        const css = `html,body,#root{height:${height}}`;
        await story.open("layouts", "Wrapped", { driver, css, style: { height, overflowX: "hidden" } });
        await story.go(750, height === "auto" ? undefined : "wrapper");
        expect(await story.opacity("fade1")).toBeCloseTo(0.75, 2);
        expect(await story.centre("pin1")).toEqual([500, 300]);
      });
    }

    test("a short wrapper that a moving child overflows is not taken for the scroller", async ({ story, page }) => {
      await story.open("layouts", "Sideless", { driver, above: 1000 });
      await page.addStyleTag({ content: "*{overflow-anchor:none}" });
      await story.go(450);
      await story.show("Sideless", { driver, above: 990 });
      await story.go(540);
      expect(await story.opacity("rising")).toBeCloseTo(0.75, 2);
    });

    test("follows a body that scrolls, and one with a margin and a position", async ({ story, page }) => {
      await story.open("layouts", "Wrapped", {
        driver,
        css: "html{overflow:hidden}html,body{height:100%}body{overflow:auto}",
      });
      await page.evaluate(() => document.body.scrollTo(0, 750));
      await frames(page);
      expect(await story.opacity("fade1")).toBeCloseTo(0.75, 2);
      await story.show("Wrapped", { driver, css: "body{position:relative;margin:60px!important;overflow-x:hidden}" });
      await story.go(810);
      expect(await story.opacity("fade1")).toBeCloseTo(0.75, 2);
    });

    for (const [style, pages, warning] of [
      [{ overflow: "hidden" }, {}],
      [{ overflow: "hidden" }, { 2: { hold: 1 } }, /<div#wrapper.shell> has overflow "hidden".*overflow: clip/],
      [{ transform: "scale(0.9)" }, {}, /<div#wrapper.shell> has transform/],
      [{ filter: "blur(0px)" }, {}, /<div#wrapper.shell> has filter/],
    ]) {
      test(`values hold within ${JSON.stringify([style, pages])}`, async ({ story, problems }) => {
        await story.open("layouts", "Wrapped", { driver, style, pages });
        await story.go(750);
        expect(await story.opacity("fade1")).toBeCloseTo(0.75, 2);
        if (style.overflow) expect(await story.centre("pin1")).toEqual([500, 300]);
        expect(problems).toEqual(warning ? [expect.stringMatching(warning)] : []);
      });
    }

    for (const [name, props, side, step, centre] of [
      ["horizontal", { axis: "x" }, "left", 400],
      ["right-to-left", { axis: "x", dir: "rtl" }, "left", -400],
      ["row-reverse", { axis: "x", style: { display: "flex", flexDirection: "row-reverse" } }, "left", -400],
      ["column-reverse", { style: { display: "flex", flexDirection: "column-reverse" } }, "top", -300],
    ]) {
      test(`a ${name} scroller gives 0, 0.5 and 1`, async ({ story }) => {
        await story.open("layouts", "Flowing", { driver, ...props });
        for (const share of [0.5, 1, 0, 0.25]) {
          await story.go(share * 2 * step, "box", side);
          expect(await story.opacity("through1")).toBeCloseTo(share, 2);
          if (share < 1) expect(await story.centre("pin1")).toEqual(centre ?? [200, 150]);
        }
      });
    }

    for (const [dir, step] of [
      ["ltr", 1000],
      ["rtl", -1000],
    ]) {
      test(`the window scrolls a horizontal story with a hold, ${dir}`, async ({ story }) => {
        await story.open("layouts", "Wrapped", {
          driver,
          axis: "x",
          css: `html{direction:${dir}}`,
          pages: { 1: { hold: 2 } },
        });
        await story.go(2 * step, undefined, "left");
        expect(await story.box("page1")).toMatchObject({ x: 0, width: 1000, height: 600 });
        expect(await story.opacity("through1")).toBeCloseTo(0.5, 2);
      });
    }

    for (const [kind, screen] of [
      ["iframe", 300],
      ["shadow root", 600],
    ]) {
      test(`a story in an ${kind} gives 0, 0.5 and 1`, async ({ story, page }) => {
        await story.open("layouts", "Framed", { driver, kind });
        const probe = (kind === "iframe" ? page.frameLocator("iframe") : page).locator("#through1");
        for (const share of [0.5, 1, 0]) {
          await probe.evaluate(
            (element, top) => element.ownerDocument.defaultView.scrollTo(0, top),
            share * 2 * screen,
          );
          await expect
            .poll(() => probe.evaluate((element) => +getComputedStyle(element).opacity))
            .toBeCloseTo(share, 2);
        }
      });
    }

    test("a page that grows can be read to its end before the next enters", async ({ story }) => {
      await story.open("layouts", "Growing", { driver });
      const { height } = await story.box("page1");
      expect(height).toBeGreaterThan(2000);
      await story.go(height);
      expect((await story.box("long")).bottom).toBe(600);
      expect([await story.opacity("fade1"), await story.opacity("fade2")]).toEqual([1, 0]);
      await story.go(height + 300);
      expect(await story.opacity("fade2")).toBeCloseTo(0.5, 2);
    });

    test("a hold pins its page for that many screens @quick", async ({ story }) => {
      await story.open("layouts", "Story", { driver, pages: { 1: { hold: 3 } } });
      for (const [top, y, fade] of [
        [1500, 0, 1],
        [300, 300, 0.5],
        [2400, 0, 1],
        [2700, -300, 0.5],
        [600, 0, 1],
      ]) {
        await story.go(top);
        expect((await story.box("page1")).y).toBe(y);
        expect(await story.opacity("fade1")).toBeCloseTo(fade, 2);
        expect(await story.opacity("through1")).toBeCloseTo(top / 3000, 2);
      }
    });

    test("clamp starts a hero at 0 and brings the last scene to 1 @quick", async ({ story }) => {
      await story.open("layouts", "Scenes", { driver });
      expect(await story.opacity("heroThrough")).toBeCloseTo(0.75, 2);
      await story.show("Scenes", { driver, clamp: true });
      expect([await story.opacity("heroThrough"), await story.opacity("heroFade")]).toEqual([0, 1]);
      await story.go(100);
      expect(await story.opacity("heroThrough")).toBeCloseTo(0.5, 2);
      await story.go(2000);
      expect(await story.opacity("lastThrough")).toBeCloseTo(1, 2);
      expect(await story.opacity("lastFade")).toBeCloseTo(1, 2);
    });

    test("start and end move a scene's ranges inward @quick", async ({ story }) => {
      await story.open("layouts", "Scenes", { driver, start: "25%", end: 50 });
      // The scene spans 1200 to 1400, so it enters from 750 to 950, holds until 1150, and has left at 1350.
      for (const [top, fade, hold] of [
        [750, 0, 0],
        [850, 0.5, 0],
        [1050, 1, 0.5],
        [1300, 0.25, 1],
      ]) {
        await story.go(top);
        expect(await story.opacity("middleFade")).toBeCloseTo(fade, 2);
        expect(await story.opacity("middleHold")).toBeCloseTo(hold, 2);
      }
    });

    test("an address bar moves nothing, and a rotation is followed", async ({ story, page }) => {
      await story.open("layouts", "Story", { driver });
      await story.go(750);
      const read = async () => [await story.opacity("fade1"), await story.box("pin1"), await story.box("page1")];
      const before = await read();
      await page.evaluate(() => {
        Object.defineProperty(window, "innerHeight", { value: 680 });
        dispatchEvent(new Event("resize"));
      });
      await frames(page);
      expect(await read()).toEqual(before);
      await page.setViewportSize({ width: 600, height: 1000 });
      await story.go(1250);
      await expect.poll(() => story.opacity("fade1")).toBeCloseTo(0.75, 2);
      expect(await story.centre("pin1")).toEqual([300, 500]);
    });

    test("a story that was hidden is measured when it shows", async ({ story }) => {
      await story.open("layouts", "Wrapped", { driver, style: { display: "none" } });
      await story.show("Wrapped", { driver });
      await story.go(750);
      expect(await story.opacity("fade1")).toBeCloseTo(0.75, 2);
    });
  });
}

test("a story of one page keeps the height of the scroller that it found", async ({ story, page, problems }) => {
  await story.open("layouts", "Flowing", { count: 1 });
  for (let frame = 0; frame < 4; frame++) {
    await frames(page, 1);
    expect((await story.box("page0")).height).toBe(300);
  }
  expect(problems).toEqual([]);
});

test("a scrollParent that does not scroll leaves it to the window", async ({ story }) => {
  await story.open("layouts");
  for (const parent of ["body", "documentElement", "defaultView", "ref"]) {
    await story.show("Named", { parent });
    await story.go(750);
    expect((await story.box("page1")).height, parent).toBe(600);
    expect(await story.opacity("fade1"), parent).toBeCloseTo(0.75, 2);
  }
});

test("a user's class overrides a page's defaults", async ({ story }) => {
  const css = ".own{display:grid;height:200px;overflow:visible}";
  await story.open("layouts", "Wrapped", { css, pages: { 0: { className: "own" } } });
  expect([await story.style("page0", "display"), (await story.box("page0")).height]).toEqual(["grid", 200]);
});

for (const style of [
  { display: "flex", flexDirection: "column", alignItems: "center" },
  { display: "flex", justifyContent: "center" },
  { display: "grid", placeItems: "center" },
]) {
  test(`a story fills a parent that centres, less its margins: ${JSON.stringify(style)}`, async ({ story }) => {
    await story.open("layouts", "Wrapped", { style, css: "#story{margin:0 30px}" });
    expect(await story.box("page0")).toMatchObject({ left: 30, right: 970 });
  });
}

for (const [props, warning] of [
  [{ snap: true }, 'snap is true. Use one of "none"'],
  [{ axis: "z" }, 'axis is "z"'],
  [{ driver: "js" }, 'driver is "js"'],
  [{ smooth: -5 }, "smooth is -5"],
  [{ style: { float: "left" }, css: "#story [data-animates]{position:absolute}" }, "a story has no width"],
]) {
  test(`warns once that ${warning}`, async ({ story, problems }) => {
    await story.open("layouts", "Wrapped", props);
    expect(problems).toEqual([expect.stringContaining(warning)]);
  });
}
