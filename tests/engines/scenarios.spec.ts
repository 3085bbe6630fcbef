// One file, so that each browser starts once. The viewport is 1000×600.
import { expect } from "@playwright/test";
import { inEachEngine } from "./stage.js";

const centred = { x: 500, y: 300 };
const share = (position: number, from: number, to: number) => Math.min(1, Math.max(0, (position - from) / (to - from)));

inEachEngine((plain, engine) => {
  // Left to choose, Firefox takes the script driver for as long as it has no scroll timelines.
  for (const driver of engine === "WebKit" ? ["auto", "script"] : ["auto"]) {
    const scenario: typeof plain = (title, body) => plain(`${title} (${driver})`, body);

    scenario("presets, ranges and easings agree with the core, out of order", async ({ show, go, run }) => {
      await show("Agreement", { driver });
      expect(await run(() => window.names)).toEqual(expect.arrayContaining(["Fade", "Draw", "easeInOutBounce"]));
      for (const y of [2107, 683, 2550, 1511, 450, 1019, 2389, 1200, 607, 1800, 1333, 1193, 1861, 877, 1723]) {
        // Some are reached from afar, where the page is not live.
        if (y % 3 === 0) await go(y < 1500 ? 3000 : 0);
        await go(y);
        const phases = {
          in: share(y, 600, 1200),
          hold: share(y, 1200, 1800),
          out: share(y, 1800, 2400),
          through: share(y, 600, 2400),
        };
        await expect.poll(() => run((at) => window.disagreements(at), phases), `at ${y}`).toEqual([]);
      }
      const native = await run(() => "ViewTimeline" in window);
      expect(await run(() => document.getAnimations().length > 0)).toBe(native && driver === "auto");
      if (engine === "WebKit") expect(native).toBe(true);
    });

    scenario("every pair of values is mixed as a Web Animation mixes it", async ({ show, go, run }) => {
      await show("Reference", { driver, easing: "ease" });
      for (const y of [200, 850, 300]) {
        await go(y);
        await expect.poll(() => run((at) => window.unlikeTheBrowser(at), y / 1000), `at ${y}`).toEqual([]);
      }
      const warnings = await run(() => window.problems.splice(0));
      expect(warnings.filter((warning) => !warning.includes("so it jumps halfway"))).toEqual([]);
    });

    scenario("blocks before and between stories stay uncovered", async ({ show, go, sees, hit }) => {
      await show("Blocks", { driver });
      for (const [y, id] of Object.entries({ 4300: "b1", 1600: "a0", 3700: "b0", 2200: "a1" })) {
        await go(+y);
        await sees(id, { ...centred, opacity: 1 });
      }
      for (const [y, id] of Object.entries({ 0: "header", 1150: "header", 2650: "footer", 3250: "footer" })) {
        await go(+y);
        expect(await hit(500, 300)).toBe(id);
      }
    });

    scenario("styles follow a late change of layout, with no scroll", async ({ show, go, sees, run }) => {
      await show("Blocks", { driver });
      await go(1450);
      await sees("a0", { opacity: 0.75 });
      await run(() => {
        document.documentElement.style.overflowAnchor = "none";
        document.getElementById("header")!.style.height = "1900px";
      });
      await sees("a0", { ...centred, opacity: 0.25 });
    });

    scenario("scenes are measured rightly in awkward layouts", async ({ show, run }) => {
      await show("Empty");
      expect(await run((name) => window.layoutFaults(name), driver)).toEqual([]);
    });

    scenario("pins stay through a scroll lock, and in a story that cannot scroll", async ({ show, go, sees, run }) => {
      await show("Pinned", { driver });
      await go(750);
      await run(() => void (document.body.style.cssText += "position:fixed;top:-750px;width:100%"));
      await go(0);
      await sees("a1", { ...centred, opacity: 0.75 });
      await show("Pinned", { driver, pages: 1 });
      await sees("a0", { ...centred, opacity: 1 });
    });

    scenario("pins and progress follow an inner scroller", async ({ show, go, sees }) => {
      await show("Inner", { driver });
      for (const [y, id, opacity] of [
        [700, "a2", 0.75],
        [0, "a0", 1],
        [400, "a1", 1],
        [100, "a1", 0.25],
      ] as const) {
        await go(y);
        await sees(id, { x: 260, y: 310, opacity });
      }
    });

    scenario("a wrapper with overflow: hidden changes nothing", async ({ show, go, sees }) => {
      await show("Wrapped", { driver });
      await go(750);
      await sees("a1", { ...centred, opacity: 0.75 });
      await sees("a2", { ...centred, opacity: 0.25 });
    });

    scenario("a held page stays pinned while its track travels @quick", async ({ show, go, sees }) => {
      await show("Held", { driver });
      for (const [y, page, held] of [
        [1500, 300, 0.75],
        [300, 600, 0],
        [2100, 0, 1],
        [900, 300, 0.25],
      ]) {
        await go(y);
        await sees("page", { y: page });
        await sees("during", { opacity: held });
        await sees("card0", { x: 200 - 1000 * held });
      }
    });

    for (const [dir, inner] of [
      ["ltr", false],
      ["rtl", false],
      ["ltr", true],
      ["rtl", true],
    ] as const) {
      scenario(`a horizontal ${dir} story in ${inner ? "a scroller" : "the window"}`, async ({ show, go, sees }) => {
        await show("Sideways", { driver, dir, inner });
        const [width, height] = inner ? [500, 400] : [1000, 600];
        for (const [screens, id, opacity] of [
          [2, "a2", 1],
          [0.5, "a1", 0.5],
          [0, "a0", 1],
          [1.2, "a1", 0.8],
        ] as const) {
          await go(0, screens * width * (dir === "rtl" ? -1 : 1));
          await sees(id, { x: width / 2, y: height / 2, opacity });
        }
      });
    }

    scenario("clamped scenes start at 0 and reach 1", async ({ show, go, sees }) => {
      await show("Clamped", { driver });
      await sees("hero", { opacity: 0 });
      await go(1200);
      await sees("last", { opacity: 1 });
      await go(100);
      await sees("hero", { opacity: 0.25 });
    });

    scenario("a hash shows its target in a distant pinned page", async ({ show, sees, run }) => {
      await show("Pinned", { driver, pages: 9 }, "#in-a6");
      await sees("a6", { ...centred, opacity: 1 });
      await run(() => void (location.hash = "in-a2"));
      await sees("a2", { ...centred, opacity: 1 });
    });

    scenario("mandatory snap goes the reader's way, and lets go outside", async ({ show, go, sees, run }) => {
      await show("Blocks", { driver, snap: "mandatory" });
      for (const [from, to, rest] of [
        [1600, 1700, 2200],
        [2200, 2100, 1600],
      ]) {
        await go(from);
        await go(to);
        await expect.poll(() => run(() => scrollY)).toBe(rest);
      }
      await go(2500);
      // Timers run in order, so this one comes after that of a snap. Frames follow, for it to move in.
      await run(() => new Promise((resolve) => setTimeout(resolve, 400)));
      await sees("footer", { y: 750 });
    });

    scenario("steps change once for each jump, beside a pinned graphic", async ({ show, go, sees, run, log }) => {
      await show("Steps", { driver });
      for (const [step, progress] of [
        [0, 0.8],
        [55, 0.5],
        [2, 0.2],
      ]) {
        await go(500 * (step + progress) - 300);
        await sees("graphic", { y: 50, opacity: progress });
        await expect.poll(() => run(() => document.querySelector("[aria-current]")?.id)).toBe(`step${step}`);
      }
      expect(await log()).toEqual(["0 forward", "55 forward", "2 backward"]);
    });
  }

  for (const [component, story] of Object.entries({ Sprite: "Sheet", ImageSequence: "Sequence" })) {
    plain(`scroll chooses the frame of ${component} @quick`, async ({ show, go, run }) => {
      await show(story);
      for (const [y, ...colour] of [
        [0, 255, 0, 0],
        [1200, 255, 255, 0],
        [450, 0, 255, 0],
        [750, 0, 0, 255],
      ]) {
        await go(y);
        await expect.poll(() => run(() => window.centrePixel())).toEqual(colour);
      }
    });
  }

  plain("SplitText shows a copy of each character over its original", async ({ show, run }) => {
    await show("Headline");
    const expected = Array.from("AVATowave", (text) => ({ text, distance: 0, opacity: 0.5 }));
    await expect.poll(() => run(() => window.copies())).toEqual(expected);
  });

  plain("a slide's columns stand side by side, centred by the taller", async ({ show, sees }) => {
    await show("Columns");
    await sees("first", { x: 177, y: 174 });
    await sees("second", { x: 463, y: 150 });
  });

  plain("keys move a Deck through its slides and steps @quick", async ({ show, press, sees, run, log }) => {
    const heading = () =>
      run(() => {
        const reached = (title: Element) => {
          const { x, y, height } = title.getBoundingClientRect();
          return document.elementFromPoint(x + 5, y + height / 2) === title;
        };
        return [...document.querySelectorAll("h1")].filter(reached).map((title) => title.textContent);
      });
    await show("Talk");
    await expect.poll(heading).toEqual(["One"]);
    await press("ArrowRight");
    await expect.poll(heading).toEqual(["Two"]);
    await sees("point", { opacity: 0 });
    await press("ArrowRight");
    await sees("point", { opacity: 1 });
    await press("ArrowLeft");
    await expect.poll(log).toEqual(["1.0", "1.1", "1.0"]);
  });
});
