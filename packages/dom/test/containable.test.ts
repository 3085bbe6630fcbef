import { expect, test } from "vitest";
import { subjectsOf } from "../src/story/containable.js";

test.each([
  ["body.scrolled > .nav:hover, #menu::before", [".nav", "#menu"]],
  [String.raw`.md\:fixed`, [String.raw`.md\:fixed`]],
  [String.raw`.\32 xl\:fixed:not(.a, :is(.b .c))`, [String.raw`.\32 xl\:fixed`]],
  ['nav[data-open="a, b"]', ["nav"]],
  [":where(.bar)", ["*"]],
  ["&:hover, & .child", [".parent", ".child"]],
])("%s could match %j", (selector, subjects) => {
  expect(subjectsOf(selector, [".parent"])).toEqual(subjects);
});
