import { batch, Blur, Fade, FadeIn, MoveIn, retime, stagger, ZoomIn } from "../../packages/core/src/index.js";
import { expect, test } from "../scroll/driver.js";
import { randomAnimations } from "./animations.js";
import { difference, screenOf } from "./screen.js";

const entry = "tests/paint/fixtures/grid.tsx";
const cell = (index) => ({ x: (index % 12) * 80, y: Math.floor(index / 12) * 60, width: 80, height: 60 });
/** One pixel's shift of a dark edge within a patch. The compositor scales a picture that script draws afresh. */
const ALIKE = 24;
/** Over a whole cell, where shifts cancel out. It is a twentieth of a tile's opacity. */
const ALIKE_OVERALL = 3.4;

/** The screen at each position, reached by jumps. */
async function film(story, page, props, positions) {
  await story.show(null);
  await story.go(0);
  await story.show("Grid", props);
  const screens = [];
  for (const position of positions) {
    await story.go(position);
    screens.push(await screenOf(page));
  }
  return screens;
}

test("random animations are painted alike by both drivers, and by CSS alone", async ({ story, page }) => {
  test.slow();
  const animations = randomAnimations(120);
  const positions = [130, 555, 910, 70, 1430, 600, 1750, 270, 1210, 1130, 440, 1620, 660];
  await story.open("grid", undefined, {}, { entry });
  const script = await film(story, page, { driver: "script", animations }, positions);
  const moves = (_, index) => script.some((screen) => difference(screen, script[0], cell(index)) > ALIKE);
  expect(animations.filter(moves).length).toBeGreaterThan(90);

  const faults = [];
  for (const driver of ["native", "css"]) {
    const screens = await film(story, page, { driver, animations }, positions);
    const running = await page.evaluate(
      () => document.getAnimations().filter(({ timeline }) => timeline.source).length,
    );
    expect(running, driver).toBeGreaterThan(60);
    for (const [index, animation] of animations.entries()) {
      const gap = (shot, patch?) => difference(script[shot], screens[shot], cell(index), patch);
      const wrong = positions.filter((_, shot) => gap(shot) > ALIKE || gap(shot, cell(index)) > ALIKE_OVERALL);
      if (wrong.length) faults.push(`${driver}, ${index} at ${wrong}: ${JSON.stringify(animation)}`);
    }
  }
  expect(faults).toEqual([]);
});

// With nothing else running, no other change makes the browser paint again.
test("an entrance on a page of its own is painted once it is over, and on the way back", async ({ story, page }) => {
  const early = (animation) => retime(animation, { range: [0, 0.5] });
  const entrances = [stagger(FadeIn(), 0, 3), early(batch(FadeIn(), MoveIn(30, 0))), ZoomIn(0), early(Blur()), Fade()];
  await story.open("grid", undefined, {}, { entry });
  for (const [driver, entrance] of ["native", "css"].flatMap((name) => entrances.map((each) => [name, each]))) {
    const [start, over, back] = await film(story, page, { driver, animations: [entrance] }, [10, 900, 10]);
    expect([over.at(20, 16), over.at(60, 44)], `${driver}: ${JSON.stringify(entrance)}`).toEqual([
      [17, 34, 68],
      [17, 34, 68],
    ]);
    expect(difference(start, over, cell(0))).toBeGreaterThan(ALIKE);
    expect(difference(start, back, cell(0))).toBeLessThan(2);
  }
});

for (const driver of ["native", "script"]) {
  test(`values out of range are clamped after mixing, and gradients mix: ${driver} @quick`, async ({ story, page }) => {
    const entering = (style) => ({ in: { style } });
    const mask = (stop) => `linear-gradient(90deg, black ${stop}%, transparent ${stop}%)`;
    const animations = [
      Fade(-1, 1),
      retime(Blur(), { easing: "easeOutBack" }),
      entering({ maskImage: [mask(0), mask(100)] }),
      entering({ width: [-44, 44] }),
      "unblur",
    ];
    await story.open("grid", undefined, {}, { entry });
    const [, early, late] = await film(story, page, { driver, animations }, [30, 270, 450]);
    const [white, ink] = [
      [255, 255, 255],
      [17, 34, 68],
    ];
    expect([early.at(40, 30), early.at(280, 30)]).toEqual([white, white]);
    expect(late.at(40, 30)[0]).toBeCloseTo(136, -1);
    for (const left of [80, 320]) expect([late.at(left + 17, 30), late.at(left + 18, 30)]).toEqual([white, ink]);
    // The tile's 44 px start at 178.
    expect([early.at(196, 30), early.at(200, 30), late.at(209, 30), late.at(213, 30)]).toEqual([
      ink,
      white,
      ink,
      white,
    ]);
  });
}
