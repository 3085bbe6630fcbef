import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { Sprite } from "scrollreel";
import { gridAtlas } from "scrollreel/core";

const grid = { frameWidth: 40, frameHeight: 20, columns: 4 };

test.each([
  [{ src: "a.png", grid }, "40;--sprite-height:20"],
  [{ src: gridAtlas({ image: "a.png", ...grid, scale: 2 }) }, "20;--sprite-height:10"],
  [{ src: "a.png", grid, height: 60 }, "120;--sprite-height:60"],
  [{ src: "a.json", width: 7, height: 9 }, "7;--sprite-height:9"],
])("the server reserves the sprite's place where the props tell its size", (props, size) => {
  // Through JSON, as props come from a server component.
  const html = renderToString(<Sprite {...JSON.parse(JSON.stringify(props))} alt="A coin" fps={5} />);
  expect(html).toContain(
    `<span data-sprite="" role="img" aria-label="A coin" data-status="loading" style="--sprite-width:${size}">`,
  );
});

test("a missing src is named", () => {
  expect(() => renderToString(<Sprite alt="" />)).toThrow(/^scrollreel: a sprite's src is undefined/);
});
