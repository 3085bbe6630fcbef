import { difference } from "../harness/pixels.js";
import { frames } from "../harness/test.js";
import { ALIKE, drivers, expect, SCREEN, test } from "./host.js";

/** Jumps in both directions, to the middle of each handover and to pages at rest. */
const positions = [0, 1050, 160, 800, 1440, 280, 1200, 620];

const resets = {
  "no reset": "",
  "a body that hides sideways overflow": "html, body, #root { height: 100% } body { overflow-x: hidden }",
  "a body that scrolls": "html, body, #root { height: 100% } html, body { overflow-x: hidden }",
  "an app root that scrolls": "html, body, #root { height: 100% } #root { overflow-x: hidden }",
  "wrappers that only clip": "html, body, #root, main { overflow-x: hidden } html { scroll-behavior: smooth }",
};

/** What react-scroll-motion shows at a position. It follows only the window, so it runs with no reset. */
let original: (position: number) => Buffer;

test.beforeEach(async ({ host }) => {
  if (original) return;
  await host.open("portfolio", { app: "Portfolio", library: "original" });
  const pictures = await host.picturesAt(positions);
  original = (position) => pictures[positions.indexOf(position)];
});

test("the original shows something else at each position", async () => {
  for (const [index, position] of positions.entries()) {
    for (const other of positions.slice(index + 1)) {
      expect(await difference(original(position), original(other))).toBeGreaterThan(5 * ALIKE);
    }
  }
});

for (const library of drivers) {
  test.describe(`${library} driver`, () => {
    const app = { app: "Portfolio", library };

    for (const [name, css] of Object.entries(resets)) {
      test(`looks as on react-scroll-motion, with ${name}`, async ({ host, problems }) => {
        await host.open("portfolio", app, css);
        for (const position of positions) {
          await host.go(position);
          await host.expectToShow(original(position), `at ${position}`);
        }
        expect(problems).toEqual([]);
      });
    }

    for (const [lock, reset] of [
      ["overflow", "no reset"],
      ["overflow", "an app root that scrolls"],
      ["fixed", "no reset"],
    ]) {
      test(`a modal's lock by ${lock} changes nothing, with ${reset}`, async ({ host, page }) => {
        await host.open("portfolio", { ...app, lock }, resets[reset]);
        await host.go(1050);
        await page.getByLabel("Menu").click();
        await frames(page, 4);
        await host.expectToShow(original(1050), "behind the modal");
        await page.mouse.click(600, 20);
        await expect(page.locator("#backdrop")).toHaveCount(0);
        await host.expectToShow(original(1050), "after it");
        await host.go(280);
        await host.expectToShow(original(280), "further up");
      });
    }

    test("a class's hover transform works on an Animator at rest", async ({ host, page }) => {
      await host.open("portfolio", app);
      await host.go(2 * SCREEN);
      await page.mouse.move(320, 200);
      const hovered = await host.picture();
      // The original's inline transform defeats the class, so there the class is given more weight.
      await host.open("portfolio", { ...app, library: "original" }, ".hover-grow { transform: scale(1.5) !important }");
      await host.go(2 * SCREEN);
      await host.expectToShow(hovered);
      expect(await difference(hovered, original(2 * SCREEN))).toBeGreaterThan(5 * ALIKE);
    });

    test("a story in a hidden tab shows nothing, and runs again with its tab", async ({ host, page }) => {
      await host.open("portfolio", { ...app, library: "original" });
      await page.getByLabel("Other tab").click();
      const otherTab = await host.picture();
      await host.open("portfolio", app);
      await host.go(160);
      await page.getByLabel("Other tab").click();
      await host.go(0);
      await host.expectToShow(otherTab, "on the other tab");
      await page.getByLabel("Other tab").click();
      await host.go(1050);
      await host.expectToShow(original(1050), "back on the story");
    });

    test("a form in a pin takes clicks and typing, and the page stays where it is @quick", async ({ host, page }) => {
      await host.open("portfolio", app);
      await host.go(1200);
      const field = page.getByLabel("Name");
      const { x, y } = await field.boundingBox();
      await page.mouse.click(x + 10, y + 10);
      await page.keyboard.type("Ada");
      await expect(field).toHaveValue("Ada");
      await host.expectToShow(original(1200), "after typing");
      await host.go(160);
      await host.expectToShow(original(160), "with the field still focused");
    });

    test("under Lenis the wheel, snap and a link all arrive", async ({ host, page }) => {
      const restsAt = (top: number) =>
        page.waitForFunction((at) => scrollY === at && !document.querySelector(".lenis-scrolling"), top);
      await host.open("portfolio", { ...app, lenis: "on" });
      await page.mouse.move(20, 380);
      await page.mouse.wheel(0, 280);
      await restsAt(280);
      await host.expectToShow(original(280), "after the wheel");

      await host.open("portfolio", { ...app, lenis: "on", snap: "mandatory" });
      await page.getByLabel("Work").click();
      await restsAt(2 * SCREEN);
      await host.expectToShow(original(2 * SCREEN), "after the link");
      await page.mouse.move(20, 380);
      await page.mouse.wheel(0, 100);
      await restsAt(3 * SCREEN);
      await host.expectToShow(original(3 * SCREEN), "after the snap");
    });
  });
}
