// @vitest-environment happy-dom
import { createRequire } from "node:module";
import { act, createRef, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { SequenceAnimator, SpriteAnimator } from "scrollreel/compat";
import { animatorEasing } from "../src/animators/easings.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const ref = createRef();
let host, root, log;

beforeEach(() => {
  vi.useFakeTimers();
  root = createRoot((host = document.createElement("div")));
  log = [];
});
afterEach(() => {
  act(() => root.unmount());
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
});

const handlers = { onSequenceEnd: () => log.push("end"), onAnimationStop: () => log.push("stop") };
const render = (node) => act(() => root.render(<StrictMode>{node}</StrictMode>));
const wait = (ms) => act(() => void vi.advanceTimersByTime(ms));
const call = (...names) => act(() => names.forEach((name) => ref.current[name]()));
const sequence = (props) =>
  render(
    <SequenceAnimator ref={ref} {...handlers} {...props}>
      <i>a</i>
      {null}
      {[<i key="b">b</i>, false, <i key="c">c</i>]}
      <i>d</i>
    </SequenceAnimator>,
  );
const sprite = (props) =>
  render(
    <SpriteAnimator
      ref={ref}
      numOfFrames={4}
      getPosition={(frame) => ({ top: 5, left: frame * 10, width: 10, height: 8 })}
      {...handlers}
      {...props}
    >
      <img alt="" />
    </SpriteAnimator>,
  );
const cell = () => Math.abs(parseInt(host.firstChild.firstChild.style.left)) / 10;

test("SequenceAnimator shows one child in a bare div, and loops without drift", () => {
  sequence();
  expect(host.innerHTML).toBe("<div><i>a</i></div>");
  wait(20_300);
  expect([host.textContent, log.length]).toEqual(["b", 20]);
});

test("SequenceAnimator resumes, holds its last frame, and replays", () => {
  sequence({ loop: false });
  wait(300);
  call("stop");
  wait(5000);
  call("start", "start");
  wait(250);
  expect([host.textContent, log]).toEqual(["c", []]);
  wait(1000);
  expect([host.textContent, log]).toEqual(["d", ["end", "stop"]]);
  call("play");
  wait(300);
  expect(host.textContent).toBe("b");
  call("stop", "reset");
  expect(host.textContent).toBe("a");
});

test.each(["easeOutSine", "easeOutExpo", "easeInBack", "easeOutBack", "easeOutElastic"])(
  "%s takes its whole time",
  (easing) => {
    sequence({ loop: false, easing });
    wait(980);
    expect(log).toEqual([]);
    wait(50);
    expect([host.textContent, log]).toEqual(["d", ["end", "stop"]]);
  },
);

test("stop() inside onSequenceEnd halts a loop, and loop can be turned off there", () => {
  sequence({ onSequenceEnd: () => (log.push("end"), ref.current.stop()) });
  wait(5000);
  expect(log.splice(0)).toEqual(["end"]);
  sequence({ loop: false });
  call("start");
  wait(5000);
  expect(log).toEqual(["end", "stop"]);
});

test("SpriteAnimator has the original's DOM, restarts on start, and reports stop", () => {
  sprite();
  wait(550);
  expect(host.firstChild.style.cssText).toBe("position: relative; overflow: hidden; width: 10px; height: 8px;");
  expect(host.firstChild.firstChild.style.cssText).toBe("position: absolute; top: -5px; left: -20px;");
  call("stop");
  expect(log).toEqual(["stop"]);
  call("start");
  wait(300);
  expect(cell()).toBe(1);
  sprite({ numOfFrames: 10 });
  expect(cell()).toBe(0);
  wait(350);
  expect(cell()).toBe(3);
});

test("a new numOfFrames respects autoplay={false}", () => {
  sprite({ autoplay: false });
  sprite({ autoplay: false, numOfFrames: 8 });
  wait(600);
  expect([cell(), log]).toEqual([0, []]);
});

test("all 31 easings equal those of react-sequence-animator", () => {
  const original = createRequire(`${process.cwd()}/tests/`)("react-sequence-animator/dist/cjs/common.js");
  const families = "Sine Quad Cubic Quart Quint Expo Circ Back Elastic Bounce".split(" ");
  for (const name of [
    "linear",
    ...families.flatMap((family) => ["In", "Out", "InOut"].map((form) => `ease${form}${family}`)),
  ]) {
    for (let ms = 0; ms <= 1000; ms += 10)
      expect(animatorEasing(name)(ms / 1000), `${name} at ${ms}`).toBeCloseTo(original.ease(name)(ms, 0, 1, 1000), 6);
  }
});
