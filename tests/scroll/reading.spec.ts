import { frames } from "../harness/test.js";
import { drivers, expect, test } from "./driver.js";

for (const driver of drivers) {
  test.describe(driver, () => {
    test("a click hits the link that shows", async ({ story }) => {
      await story.open("reading", "Links", { driver });
      for (const [top, link] of [
        [0, 0],
        [200, 0],
        [400, 1],
        [600, 1],
        [1790, 3],
        [1200, 2],
      ]) {
        await story.go(top);
        expect(await story.hit(500, 300)).toBe(`link${link}`);
      }
    });

    test("tabbing brings each target in, opaque @quick", async ({ story, page }) => {
      await story.open("reading", "Links", { driver });
      for (const n of [0, 1, 2, 3, 4, 5]) {
        await page.keyboard.press("Tab");
        await expect.poll(story.scrollY).toBe(n * 600);
        await expect.poll(() => story.opacity(`pin${n}`)).toBeCloseTo(1, 2);
      }
      await page.keyboard.press("Tab");
      await expect.poll(() => story.opacity("late")).toBeCloseTo(1, 1);
      await expect(page.locator("#lateButton")).toBeInViewport();
    });

    test("a link shows a distant pinned target, the second time too @quick", async ({ story, page }) => {
      await story.open("reading", "Links", { driver });
      for (let click = 0; click < 2; click++) {
        await story.go(0);
        await page.mouse.click(500, 300);
        await expect.poll(story.scrollY).toBe(2400);
        await expect.poll(() => story.opacity("pin4")).toBeCloseTo(1, 2);
      }
    });

    test("a jump gives the styles that slow scrolling gives, and distant pages rest", async ({ story, page }) => {
      const styles = () =>
        page
          .locator("[data-animates]")
          .evaluateAll((all) =>
            all
              .map(getComputedStyle)
              .map((style) => [style.position, (+style.opacity).toFixed(3), style.pointerEvents]),
          );
      await story.open("reading", "Links", { driver });
      for (let top = 0; top <= 1350; top += 150) await story.go(top);
      const slow = await styles();
      expect(slow[5]).toEqual(["absolute", "1.000", "auto"]);
      await page.keyboard.press("End");
      await expect.poll(story.scrollY).toBe(4200);
      await story.go(1350);
      expect(await styles()).toEqual(slow);
    });

    test("under reduced motion nothing travels or zooms, and fades stay @quick", async ({ story, page }) => {
      await story.open("reading", "Moving", { driver });
      await story.go(300);
      const moving = await story.box("pin1");
      await page.emulateMedia({ reducedMotion: "reduce" });
      await frames(page);
      expect(await story.style("move1", "transform")).toBe("matrix(1, 0, 0, 1, 0, 0)");
      expect((await story.box("pin1")).height).toBeCloseTo(moving.height / 5.5, 0);
      expect(await story.centre("pin1")).toEqual([500, 300]);
      expect(await story.opacity("move1")).toBeCloseTo(0.5, 2);
      await page.emulateMedia({ reducedMotion: "no-preference" });
      await expect.poll(async () => (await story.box("pin1")).height).toBeCloseTo(moving.height, 0);
    });

    test("blur, reveal and line drawing are half done halfway, and plain in print @quick", async ({ story, page }) => {
      await story.open("reading", "Moving", { driver });
      await story.go(300);
      const numbers = async (id, property) => (await story.style(id, property)).match(/[\d.]+/g).map(Number);
      expect(await numbers("veiled1", "filter")).toEqual([expect.closeTo(6, 1)]);
      expect((await numbers("veiled1", "clipPath"))[1]).toBeCloseTo(50, 0);
      const { x, y, height } = await story.box("line1");
      await page.addStyleTag({ content: "div[data-animates]{visibility:hidden}" });
      const ink = async (at) =>
        (await page.screenshot({ clip: { x: x + at, y: y + height / 2, width: 1, height: 1 } })).toString("hex");
      expect(await ink(95)).toBe(await ink(5));
      expect(await ink(105)).not.toBe(await ink(5));

      await page.emulateMedia({ media: "print" });
      const printed = await page
        .locator("[data-animates]")
        .evaluateAll((all) =>
          all.map(getComputedStyle).map((s) => [s.position, s.opacity, s.transform, s.filter, s.clipPath].join()),
        );
      expect(new Set(printed)).toEqual(new Set(["static,1,none,none,none"]));
    });

    for (const [dir, sign] of [
      ["ltr", -1],
      ["rtl", 1],
    ]) {
      test(`a track crosses during the hold, and focus brings a panel in, ${dir}`, async ({ story, page }) => {
        await story.open("reading", "Track", { driver, dir });
        const start = (await story.box("panel0")).x;
        for (const share of [0.5, 1, 0]) {
          await story.go(1200 * share);
          expect((await story.box("panel0")).x).toBeCloseTo(start + sign * 2000 * share, 0);
        }
        for (const n of [0, 1, 2, 3]) {
          await page.keyboard.press("Tab");
          await expect(page.locator(`#button${n}`)).toBeInViewport({ ratio: 0.9 });
        }
      });
    }
  });
}

test("a hash in the address shows its target, and a reload keeps the reader's place", async ({ story, page }) => {
  await story.open("reading", undefined, {}, {}, "/?Links#caf%C3%A9");
  await expect.poll(story.scrollY).toBe(2400);
  await story.go(750);
  await page.reload();
  await expect.poll(story.scrollY).toBe(750);
  await frames(page, 5);
  expect(await story.scrollY()).toBe(750);
  expect(await story.opacity("pin1")).toBeCloseTo(0.75, 2);
});

test("a link keeps the page's smooth scrolling", async ({ story, page }) => {
  await story.open("reading", "Links");
  await page.addStyleTag({ content: "html{scroll-behavior:smooth}" });
  await page.evaluate(() => addEventListener("scroll", () => window.log.push(scrollY)));
  await page.mouse.click(500, 300);
  // It has to stay there, since the browser passes it on the way to the target itself.
  await expect
    .poll(async () => [await story.scrollY(), await frames(page, 6), await story.scrollY()].join())
    .toBe("2400,,2400");
  expect((await story.log()).some((top) => top > 0 && top < 2400)).toBe(true);
});

test("a hash that is left over does not pull the reader back", async ({ story, page }) => {
  await story.open("reading", undefined, {}, {}, "/?Links#caf%C3%A9");
  await expect.poll(story.scrollY).toBe(2400);
  await story.go(600);
  await story.show("Links", { driver: "script" });
  await page.evaluate(() => history.replaceState(null, "", "#link3"));
  await page.mouse.click(20, 20);
  await page.focus("#link1");
  await frames(page, 5);
  expect(await story.scrollY()).toBe(600);
});

test("distant text is found in the page, and can be selected", async ({ story, page }) => {
  await story.open("reading", "Links");
  expect(await page.evaluate(() => [window.find("Needle"), `${getSelection()}`])).toEqual([true, "Needle"]);
  await expect(page.locator("#café")).toBeInViewport();
  await expect.poll(() => story.opacity("pin4")).toBeGreaterThan(0.9);
});

test("under reduced motion a track is an ordinary scroller", async ({ story, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await story.open("reading", "Track");
  await story.go(600);
  expect((await story.box("panel0")).x).toBe(0);
  await story.go(2000, "track", "left");
  expect((await story.box("panel3")).right).toBe(1000);
});

test("steps change once for each jump, with direction and progress @quick", async ({ story, page, problems }) => {
  await story.open("reading", "Steps");
  const readout = page.locator("#readout");
  await expect(readout).toHaveText("-1 0.00");
  for (const [index, direction] of [
    [1, "forward"],
    [56, "forward"],
    [3, "backward"],
  ]) {
    await story.go(1000 + index * 500 + 125 - 300);
    await expect(readout).toHaveText(`${index} 0.25`);
    await expect(page.locator("[aria-current=step]")).toHaveId(`step${index}`);
    expect(await story.log()).toEqual([`${index} ${direction}`]);
    expect((await readout.locator("..").boundingBox()).y).toBe(0);
  }
  await story.show("Steps", { trigger: "80%" });
  await expect(readout).toHaveText("3 0.61");
  await story.show("Steps", { trigger: 50 });
  await expect(readout).toHaveText("2 0.75");
  await story.log();
  await story.show("Steps", { trigger: 50, driver: "script" });
  expect(await story.log()).toEqual([]);
  expect(problems).toEqual([]);
});

test("a link to a held page goes to the start of its hold, from below too", async ({ story, page }) => {
  await story.open("reading", "Track", {});
  await story.go(1800);
  await page.evaluate(() => (location.hash = "held"));
  await expect.poll(story.scrollY).toBe(0);
});

test("a padded track starts and ends within its padding", async ({ story }) => {
  await story.open("reading", "Track", { style: { padding: 40 } });
  expect((await story.box("panel0")).left).toBeCloseTo(40, 0);
  await story.go(1200);
  expect((await story.box("panel3")).right).toBeCloseTo(960, 0);
});

test("a track in a page with no hold gets a warning", async ({ story, problems }) => {
  await story.open("reading", "Track", { hold: 0 });
  expect(problems).toEqual([expect.stringContaining("its page has no hold")]);
});
