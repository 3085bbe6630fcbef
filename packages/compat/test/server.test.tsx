import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import Framage, { SequenceAnimator, SpriteAnimator } from "scrollreel/compat";

test("every component renders its first frame with no DOM", () => {
  const animation = { frames: [2, 3], step: 10, orientation: "vertical", fps: 5 };
  const framage = renderToString(
    <Framage src="a.png" alt="" view={{ width: 8, height: 10, left: 4 }} animation={animation} />,
  );
  expect(framage).toContain('<react-framage style="--fallback-width:8px;--fallback-height:10px" frame="0" steps="2">');
  expect(framage).toContain("translate(-4px, -20px)");
  expect(renderToString(<SequenceAnimator>{["a", "b"]}</SequenceAnimator>)).toBe("<div>a</div>");
  expect(
    renderToString(
      <SpriteAnimator>
        <b />
      </SpriteAnimator>,
    ),
  ).toContain("width:100%;height:100%");
});

test("SpriteAnimator refuses anything but one child", () => {
  expect(() =>
    renderToString(
      <SpriteAnimator>
        <b />
        <b />
      </SpriteAnimator>,
    ),
  ).toThrow(/exactly one child/);
});
