import fc from "fast-check";
import {
  batch,
  chain,
  Fade,
  FadeIn,
  FadeOut,
  MoveIn,
  MoveOut,
  Parallax,
  retime,
  Rotate,
  Sticky,
} from "scrollreel/core";
import { essential, styleAt, when, Zoom } from "scrollreel/core";
import { expect, test } from "vitest";
import { planStyle } from "../src/animation/evaluate.js";
import { createPlan } from "../src/animation/plan.js";
import { progress } from "./arbitraries.js";

const over = (animation, property, shares) => shares.map((hold) => styleAt(animation, { hold })[property]);
const held = (style) => ({ hold: { style } });

test("each animation of a chain gets a share, and a number pauses", () => {
  const animation = chain(FadeIn(), 2, FadeOut());
  expect(over(animation, "opacity", [0, 0.125, 0.25, 0.5, 0.75, 0.875, 1])).toEqual([0, 0.5, 1, 1, 1, 0.5, 0]);
  expect([styleAt(animation, { in: 0.5 }), styleAt(animation, { hold: 1, out: 0.5 })]).toEqual([
    { opacity: 0 },
    { opacity: 0 },
  ]);
  expect(JSON.parse(JSON.stringify(animation))).toStrictEqual(animation);
  expect(over(chain(1, FadeIn(), false, 0), "opacity", [0.25, 0.75])).toEqual([0, 0.5]);
});

test("a link shows what it would show alone, and keeps its end until the next begins", () => {
  const link = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 2, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(link, { minLength: 1, maxLength: 5 }), fc.nat(), progress, (widths, pick, at) => {
      const links = widths.map((width) => held({ width }));
      const animation = chain(...links.flatMap((each) => [each, 1]));
      const index = pick % links.length;
      const [during, after] = over(
        animation,
        "width",
        [at, 1.5].map((share) => (2 * index + share) / (2 * links.length)),
      );
      expect(during).toBeCloseTo(styleAt(links[index], at).width, 3);
      expect(after).toBe(widths[index].at(-1));
    }),
  );
});

test("a link's own phases take turns, and chains nest and can be retimed", () => {
  expect(over(chain(Fade(), 1), "opacity", [0.125, 0.25, 0.375, 0.75])).toEqual([0.5, 1, 0.5, 0]);
  expect(over(chain(1, chain(FadeIn(), FadeOut())), "opacity", [0.25, 0.625, 0.875])).toEqual([0, 0.5, 0.5]);
  const entrance = retime(chain(FadeIn(), FadeOut()), { phase: "in", range: [0, 0.5] });
  expect([0.125, 0.375].map((at) => styleAt(entrance, { in: at }).opacity)).toEqual([0.5, 0.5]);
});

test("transforms in a chain never jump: one from rest adds on, and one that goes further takes over", () => {
  const corner = chain(MoveOut(100, 0), MoveOut(0, 50));
  expect(over(corner, "transform", [0.75])).toEqual(["translate(100px, 0px) translate(0px, 25px)"]);
  const further = chain(held({ x: [0, 100] }), held({ x: [100, 300] }), Rotate(0, 90));
  expect(over(further, "transform", [1 / 6, 0.5, 1])).toEqual([
    "translateX(50px) rotate(0deg)",
    "translateX(200px) rotate(0deg)",
    "translateX(300px) rotate(90deg)",
  ]);
  expect(over(chain(Zoom(1, 3)), "transform", [0.25, 0.5, 0.75])).toEqual(["scale(2)", "scale(3)", "scale(2)"]);
});

test("when applies only while all of its queries match", () => {
  const animation = batch(FadeIn(), when("(a)", batch(MoveIn(), when("(b)", { in: { style: { width: [0, 8] } } }))));
  const properties = (matching) => [...createPlan(animation, { matching }).tracks.keys()];
  expect([[], ["(b)"], ["(a)"], ["(a)", "(b)"]].map(properties)).toEqual([
    ["opacity"],
    ["opacity"],
    ["opacity", "transform"],
    ["opacity", "transform", "width"],
  ]);
});

test("under reduced motion only what is essential moves", () => {
  const plan = createPlan(batch(Parallax(), essential({ through: { style: { scaleX: [0, 1] } } })), {
    still: "motion",
  });
  expect(planStyle(plan, { in: 1, hold: 0, out: 0, through: 0.25 })).toEqual({ transform: "scaleX(0.25)" });
});

test.each([
  [MoveIn(0, "2rem"), { transform: "translate(0px, 1rem)" }],
  [MoveIn("200", null), { transform: "translate(100px, 0px)" }],
  [MoveIn("calc(1em + 2px)", 0), { transform: "translate(calc(calc(1em + 2px) * 0.5 + 0px * 0.5), 0px)" }],
  [Rotate(0, "1turn"), { transform: "rotate(0.5turn)" }],
  [Sticky("2rem", 10), { position: "fixed", left: "2rem", top: "10%", transform: "translate(-50%, -50%)" }],
  [held({ rotate: [0, 90] }), { rotate: "45deg" }],
  [held({ rotate: (p) => p * 20 }), { rotate: "10deg" }],
  [held({ skewX: [0, 8], y: [40, 0], x: "1em" }), { transform: "translateX(1em) translateY(20px) skewX(4deg)" }],
  [held({ boxShadow: ["none", "0 8px 24px #000"] }), { boxShadow: "0 4px 12px rgba(0,0,0,0.5)" }],
])("lengths, angles and shorthands are understood: %#", (animation, style) => {
  expect(styleAt(animation, 0.5)).toEqual(style);
});

test("x and y keep their own meaning on an SVG rect", () => {
  expect([...createPlan(held({ x: [0, 9], scaleX: [0, 1] }), { svgBox: true }).tracks.keys()]).toEqual([
    "transform",
    "x",
  ]);
});
