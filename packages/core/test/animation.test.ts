import fc from "fast-check";
import * as exported from "scrollreel/core";
import { expect, test, vi } from "vitest";
import { progress } from "./arbitraries.js";

const core = { ...exported };
const { batch, Fade, FadeIn, FadeOut, Move, MoveIn, Parallax, precompute, stagger, Sticky, styleAt, Zoom } = core;
const presets = Object.keys(core).filter((name) => /^[A-Z]/.test(name));
const halfway = (property, ...frames) => styleAt({ through: { style: { [property]: frames } } }, 0.5)[property];

test("presets and their batches survive JSON", () => {
  const animations = presets.map((name) => core[name]());
  expect(animations.length).toBeGreaterThanOrEqual(12);
  for (const animation of [...animations, batch(...animations), stagger(Fade(), 1, 3)])
    expect(JSON.parse(JSON.stringify(animation))).toStrictEqual(animation);
});

test("`in` applies until the entry ends, and `out` from then on", () => {
  const animation = batch(FadeIn(0, 0.8), { out: { style: { width: [10, 20] } } });
  expect(styleAt(animation, { in: 0.5 })).toEqual({ opacity: 0.4 });
  expect(styleAt(animation, { hold: 0.5 })).toEqual({ width: 10 });
  expect(styleAt(animation, { hold: 1, out: 0.5 })).toEqual({ width: 15 });
});

test("FadeOut fades out, and 0 is a real way out", () => {
  expect(styleAt(FadeOut(), { out: 0.25 })).toEqual({ opacity: 0.75 });
  expect(styleAt(Move(40, 100, 0, 0), { out: 1 })).toEqual({ transform: "translate(0px, 0px)" });
});

test("transforms compose in the batch's order across phases, and otherwise the last wins", () => {
  const moment = { in: 0.5, through: 0.25 };
  expect(styleAt(batch(Parallax(), Zoom(3, 1), MoveIn()), moment).transform).toBe(
    "translate(0px, 50px) scale(2) translate(0px, 50px)",
  );
  const dim = { through: { style: { opacity: 0.1 } } };
  expect([batch(dim, Fade()), batch(Fade(), dim)].map((each) => styleAt(each, moment).opacity)).toEqual([0.5, 0.1]);
});

test("within one animation, the phase under way wins", () => {
  const animation = { ...Fade(), hold: { style: { opacity: [1, 0.6] } } };
  const moments = [{ in: 0.25 }, { hold: 0.5 }, { hold: 1, out: 0.75 }];
  expect(moments.map((moment) => styleAt(animation, moment).opacity)).toEqual([0.25, 0.8, 0.25]);
});

test("each animation of a batch keeps its range and easing", () => {
  const late = { in: { style: { width: [0, 100] }, range: [0.5, 1] } };
  const eased = { in: { style: { height: [0, 100] }, easing: "easeInQuad" } };
  expect(styleAt(batch(late, false, eased), { in: 0.6 })).toEqual({ width: 20, height: 36 });
});

test("retime gives a preset a range, an easing or another phase", () => {
  const late = core.retime(Fade(), { range: [0.5, 1], easing: "easeInQuad" });
  expect([styleAt(late, { in: 0.75 }), styleAt(late, { out: 0.75 })]).toEqual([{ opacity: 0.25 }, { opacity: 0.75 }]);
  const second = core.retime(stagger(FadeIn(), 1, 2, 0), { phase: "hold", range: [0, 0.5] });
  expect(styleAt(second, { hold: 0.375 })).toEqual({ opacity: 0.5 });
  expect(() => styleAt(core.retime(Fade(), { phase: "hold" }), 0)).toThrow(/has in and out.*FadeIn/);
  expect(() => styleAt(core.retime(Fade(), { range: [1, 0] }), 0)).toThrow(/reversed/);
});

test("a range spread onto a batch's phase applies to it", () => {
  expect(styleAt({ in: { ...batch(FadeIn()).in, range: [0, 0.5] } }, { in: 0.25 })).toEqual({ opacity: 0.5 });
});

test("how batches are nested does not matter", () => {
  const animations = fc.array(
    fc.constantFrom(...presets).map((name) => core[name]()),
    { maxLength: 3 },
  );
  fc.assert(
    fc.property(animations, animations, animations, progress, (a, b, c, at) => {
      expect(styleAt(batch(batch(...a), ...b, batch(batch(...c))), at)).toEqual(styleAt(batch(...a, ...b, ...c), at));
    }),
  );
});

test("one progress is shared by the phases that an animation has", () => {
  expect([0, 0.25, 0.5, 1].map((at) => styleAt(Fade(), at).opacity)).toEqual([0, 0.5, 1, 0]);
  expect([0.5, 1, 7].map((at) => styleAt(FadeIn(0, 0.5), at).opacity)).toEqual([0.25, 0.5, 0.5]);
});

test.each([
  ["opacity", [0, 1, 0.5, 0], 0.75],
  ["width", ["-1.5em", "2.5em"], "0.5em"],
  ["width", [0, "50%"], "25%"],
  ["width", [10, "50%"], "calc(5px + 25%)"],
  ["color", ["#f00", "#0000ff"], "rgba(127.5,0,127.5,1)"],
  ["color", ["#ff000000", "rgb(0, 0, 255)"], "rgba(0,0,255,0.5)"],
  ["color", ["red", "var(--c2)"], expect.stringMatching(/^color-mix\(in srgb,red,var\(--c2\) .*50%/)],
  ["boxShadow", ["0 0 0 #000", "0 4px 8px #fff"], "0 2px 4px rgba(127.5,127.5,127.5,1)"],
  [
    "transform",
    ["translate3d(0,0,0) rotate(0deg)", "translate3d(8px, 0, 2px) rotate(90deg)"],
    "translate3d(4px,0,1px) rotate(45deg)",
  ],
  ["transform", ["none", "scale3d(3, 3, 3) translateX(10%)"], "scale3d(2, 2, 2) translateX(5%)"],
  ["filter", ["blur(4px) saturate(50%)", "none"], "blur(2px) saturate(75%)"],
])("%s %j is mixed", (property, frames, value) => expect(halfway(property, ...frames)).toEqual(value));

test.each([
  [{ in: { style: { opacity: [0, 1] }, easing: "wobbly" } }, /unknown easing "wobbly"\. Use/],
  [{ in: { style: { opacity: [0, 1] }, range: [0.8, 0.2] } }, /range \[0.8,0.2\] is reversed.* Use/],
  [{ in: { style: { opacity: [0, 1] }, range: [0, 50] } }, /range \[0,50\].* Use/],
  [
    { in: { style: { transform: ["scale(1)", "rotate(9deg)"] } } },
    /transform cannot mix "scale\(1\)" with "rotate\(9deg\)"\. Give/,
  ],
  [{ in: { style: { filter: ["blur(1px)", "sepia(1)"] } } }, /filter cannot mix/],
  [{ in: { style: { width: ["auto", "9px"] } } }, /width cannot mix/],
  [{ in: { style: { color: ["#fff", "9px"] } } }, /color cannot mix/],
  [{ in: { style: { opacity: [0, NaN] } } }, /opacity cannot mix/],
  [{ enter: {} }, /unknown phase "enter"\. Use/],
  [Fade, /Call the preset/],
])("misuse %# names the mistake and the remedy", (animation, message) => {
  expect(() => styleAt(animation, 0)).toThrow(message);
});

test("a failing function is reported once, and left out", () => {
  const report = vi.spyOn(console, "error").mockImplementation(() => {});
  const animation = batch(Sticky(), { in: { style: { transform: (p) => `scale(${p / 0})` } } });
  for (const at of [0.1, 0.2]) expect(styleAt(animation, { in: at }).transform).toBe("translate(-50%, -50%)");
  expect(report.mock.calls).toEqual([[expect.stringMatching(/^scrollreel: .*transform/)]]);
  report.mockRestore();
});

test("staggered siblings start in order, and together fill the phase", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20 }), progress, progress, (count, overlap, at) => {
      const opacities = (p) =>
        Array.from({ length: count }, (_, n) => styleAt(stagger(FadeIn(), n, count, overlap), p).opacity);
      expect(opacities(at)).toEqual(opacities(at).toSorted((a, b) => b - a));
      expect([...new Set(opacities(0)), ...new Set(opacities(1))]).toEqual([0, 1]);
    }),
  );
});

test("precompute gives data that stays within its error", () => {
  const cases = [
    fc.integer({ min: 1, max: 20 }),
    fc.constantFrom(0.01, 0.001),
    fc.constantFrom("linear", "ease"),
    fc.array(progress, { minLength: 20 }),
  ];
  fc.assert(
    fc.property(...cases, (turns, tolerance, easing, probes) => {
      const style = {
        opacity: (p) => p ** 3,
        transform: (p) => `translateX(${200 * Math.sin(p * turns)}px)`,
        width: [0, 9],
      };
      const animation = { through: { style, easing, range: [0.1, 0.9] } };
      const data = JSON.parse(JSON.stringify(precompute(animation, tolerance)));
      for (const at of probes) {
        const [got, wanted] = [styleAt(data, at), styleAt(animation, at)];
        const shift = ({ transform }) => parseFloat(transform.slice(11));
        expect(Math.abs(got.opacity - wanted.opacity)).toBeLessThanOrEqual(tolerance + 2e-5);
        expect(Math.abs(shift(got) - shift(wanted))).toBeLessThanOrEqual(400 * tolerance + 2e-5);
        expect(got.width).toBe(wanted.width);
      }
    }),
    { numRuns: 12 },
  );
});

test.each([
  [(p) => (p < 0.3 ? 0 : 1), /cannot follow width/],
  [(p) => 1 / p, /got Infinity for width at 0/],
])("precompute reports what it cannot follow, and keeps the function: %#", (width, message) => {
  const report = vi.spyOn(console, "error").mockImplementation(() => {});
  expect(styleAt(precompute({ in: { style: { width } } }), 0.5)).toEqual({ width: width(0.5) });
  expect(report.mock.calls).toEqual([[expect.stringMatching(message)]]);
  report.mockRestore();
});
