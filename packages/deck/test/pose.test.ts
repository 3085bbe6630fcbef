import { expect, test } from "vitest";
import { poseStyles } from "../src/transitions/pose.js";

test("a pose runs from initial through rest to exit, in each value's own unit", () => {
  const at = poseStyles({
    initial: { rotateY: 90, x: "100%", transformPerspective: 800, clipPath: "inset(0% 100% 0% 0%)", "--myTilt": 4 },
    exit: { scale: 3, opacity: 0, borderRadius: 40 },
  });
  expect(at(-0.5)).toEqual({
    transform: "perspective(800px) translateX(50%) rotateY(45deg)",
    "clip-path": "inset(0% 50% 0% 0%)",
    "--myTilt": "2",
  });
  expect(at(0)).toEqual({});
  expect(at(0.25)).toEqual({ transform: "scale(1.5)", opacity: "0.75", "border-radius": "10px" });
});

test("`animate` gives the values at rest", () => {
  const at = poseStyles({ initial: { clipPath: "circle(0%)", y: "50%" }, animate: { clipPath: "circle(80%)", y: 0 } });
  expect(at(-0.5)).toEqual({ "clip-path": "circle(40%)", transform: "translateY(25%)" });
});

test.each([
  ["visibility", "hidden", "visible"],
  ["display", "none", "block"],
])("a slide that %s hides at the ends shows all the way between them, as in CSS", (property, hidden, shown) => {
  const at = poseStyles({
    initial: { [property]: hidden },
    animate: { [property]: shown },
    exit: { [property]: hidden },
  });
  const values = [-1, -0.99, -0.01, 0.01, 0.99, 1].map((offset) => at(offset)[property]);
  expect(values).toEqual([hidden, shown, shown, shown, shown, hidden]);
});
