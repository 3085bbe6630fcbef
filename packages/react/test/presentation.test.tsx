// @vitest-environment happy-dom
import { act, createRef, memo, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { usePresentation } from "scrollreel";
import { afterEach, beforeEach, expect, test, vi } from "vitest";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const host = document.createElement("div");
let root;
let result;

const framesOf = (...times) => times.map((time, n) => ({ component: <p className="own">{"abcde"[n]}</p>, time }));
const Shielded = memo(({ Presentation }) => <Presentation />);

function App({ props, shielded, expose, ...options }) {
  const returned = usePresentation({ startTrigger: true, ...options });
  expose(returned);
  const [Presentation] = returned;
  return shielded ? <Shielded Presentation={Presentation} /> : <Presentation {...props} />;
}

const render = (options) =>
  act(() =>
    root.render(
      <StrictMode>
        <App {...options} expose={(returned) => (result = returned)} />
      </StrictMode>,
    ),
  );
const wait = (ms) => act(() => void vi.advanceTimersByTime(ms));
const press = (name, value) => act(() => result[3][name](value));
/** The text on show after each further wait. */
const after = (...waits) => waits.map((ms) => (wait(ms), host.textContent));

function setHidden(hidden) {
  Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
  act(() => void document.dispatchEvent(new Event("visibilitychange")));
}

beforeEach(() => {
  vi.useFakeTimers();
  root = createRoot(host);
});

afterEach(() => {
  act(() => root.unmount());
  expect(vi.getTimerCount()).toBe(0);
  vi.useRealTimers();
});

test("frame 1 shows at once, each keeps its time, and the last stays", () => {
  const [callback, onFrame] = [vi.fn(), vi.fn()];
  render({ framesOptions: framesOf(100, 200, 300), callback, onFrame });
  expect([host.textContent, result[1], result[2]]).toEqual(["a", 1, 3]);
  expect(after(99, 1, 199, 1, 299)).toEqual(["a", "b", "b", "c", "c"]);
  expect(callback).not.toHaveBeenCalled();
  expect(after(1, 9999)).toEqual(["c", "c"]);
  expect([callback.mock.calls, onFrame.mock.calls]).toEqual([[[]], [[1], [2], [3]]]);
});

test("the delay precedes every pass, and the callback ends each", () => {
  const callback = vi.fn();
  render({ framesOptions: framesOf(100, 100), startDelay: 500, isLoop: true, callback });
  expect(result[1]).toBe(0);
  expect(after(499, 1, 100, 100)).toEqual(["", "a", "b", "b"]);
  expect(callback).toHaveBeenCalledTimes(1);
  expect(after(499, 1, 200)).toEqual(["b", "a", "b"]);
  expect(callback).toHaveBeenCalledTimes(2);
});

test("nothing shows before the trigger, off stops, and on again restarts", () => {
  const framesOptions = framesOf(100, 100, 100);
  render({ framesOptions, startTrigger: false });
  expect([after(500), result[1]]).toEqual([[""], 0]);
  render({ framesOptions });
  expect(after(0, 150)).toEqual(["a", "b"]);
  render({ framesOptions, startTrigger: false });
  expect(after(500)).toEqual(["b"]);
  render({ framesOptions });
  expect(after(0, 99, 1)).toEqual(["a", "a", "b"]);
});

test.each([undefined, 0, -5, NaN, "100", null])("a time of %j takes no time", (time) => {
  render({ framesOptions: framesOf(time, 100, time, 100) });
  expect(after(0, 100)).toEqual(["b", "d"]);
});

test("Infinity waits for next()", () => {
  render({ framesOptions: framesOf(100, Infinity, 100, 100) });
  expect(after(100, 1e7)).toEqual(["b", "b"]);
  press("next");
  expect(after(0, 99, 1)).toEqual(["c", "c", "d"]);
});

test("a loop of no time rests on its last frame", () => {
  const callback = vi.fn();
  render({ framesOptions: framesOf(0, 0, 0), isLoop: true, callback });
  expect([after(0, 1000), vi.getTimerCount(), callback.mock.calls.length]).toEqual([["c", "c"], 0, 1]);
});

test("a null component shows nothing, for its time", () => {
  render({ framesOptions: [{ component: null, time: 100 }, ...framesOf(100)] });
  expect([host.innerHTML, result[1], after(100)]).toEqual(["", 1, ["a"]]);
});

test("the frame's own element gets the classes, props and children", () => {
  const ref = createRef();
  render({ framesOptions: framesOf(100) });
  expect(host.innerHTML).toBe('<p class="own animation-frame">a</p>');
  render({ framesOptions: framesOf(100), props: { className: "given", id: "x", ref, children: <b>new</b> } });
  expect(host.innerHTML).toBe('<p class="own given animation-frame with-children" id="x"><b>new</b></p>');
  expect(ref.current).toBe(host.firstChild);
});

test("each frame mounts afresh, even the only one of a loop", () => {
  render({ framesOptions: framesOf(100), isLoop: true });
  const first = host.firstChild;
  wait(100);
  expect(host.firstChild).not.toBe(first);
});

test("inline arrays and callbacks restart nothing, and the latest are used", () => {
  const heard = [];
  const nodes = new Set();
  for (const round of [1, 2, 3, 4]) {
    render({ framesOptions: framesOf(1000, 200), callback: () => heard.push(round) });
    nodes.add(host.firstChild);
    wait(300);
  }
  expect([host.textContent, heard, nodes.size]).toEqual(["b", [4], 1]);
});

test.each([false, true])("changed frames take effect (behind memo: %s)", (shielded) => {
  render({ framesOptions: [], shielded });
  wait(500);
  render({ framesOptions: framesOf(100, 100), shielded });
  expect(after(0, 150)).toEqual(["a", "b"]);
  render({ framesOptions: [...framesOf(100), { component: <i>new</i>, time: 400 }], shielded });
  expect(after(0, 1000)).toEqual(["new", "new"]);
  render({ framesOptions: framesOf(100, 400, 100), shielded });
  expect(after(0)).toEqual(["c"]);
  render({ framesOptions: framesOf(100), shielded });
  expect([after(0), result[1], result[2]]).toEqual([["a"], 1, 1]);
});

test("time does not drift", () => {
  const callback = vi.fn();
  render({ framesOptions: framesOf(100.4, 100.4), isLoop: true, callback });
  wait(200.8 * 500 + 50);
  expect([host.textContent, callback.mock.calls.length]).toEqual(["a", 500]);
});

test("time stands still in a hidden tab, and a pause survives it", () => {
  render({ framesOptions: framesOf(3000, 1000, 1000) });
  wait(1000);
  setHidden(true);
  wait(60_000);
  setHidden(false);
  expect(after(1999, 1)).toEqual(["a", "b"]);
  press("pause");
  setHidden(true);
  setHidden(false);
  expect(after(60_000)).toEqual(["b"]);
});

test("a pause keeps the time that is left", () => {
  render({ framesOptions: framesOf(3000, 100) });
  wait(1000);
  press("pause");
  wait(9000);
  press("play");
  expect(after(1999, 1)).toEqual(["a", "b"]);
});

test("the controls step, jump and seek, with no trigger", () => {
  render({ framesOptions: framesOf(100, 100, 200), startTrigger: false });
  const controls = result[3];
  const moves = [
    ["next"],
    ["next"],
    ["previous"],
    ["previous"],
    ["goTo", 3],
    ["next"],
    ["goTo", -4],
    ["seek", 0.3],
    ["goTo", 99],
  ];
  expect(moves.map((move) => (press(...move), wait(1000), result[1]))).toEqual([1, 2, 1, 1, 3, 3, 1, 2, 3]);
  expect(result[3]).toBe(controls);
});

test("play() after the end starts again", () => {
  render({ framesOptions: framesOf(100, 100) });
  wait(500);
  press("play");
  expect(after(0, 100)).toEqual(["a", "b"]);
});

test("progress chooses the frame in proportion to the times, and the clock does not", () => {
  const shown = [0, 0.24, 0.25, 1].map(
    (progress) => (render({ framesOptions: framesOf(100, 300), progress }), after(5000)[0]),
  );
  expect(shown).toEqual(["a", "a", "b", "b"]);
});

test.each([
  ["new times", { framesOptions: framesOf(100, 200, 200), startTrigger: false }],
  ["a progress", { framesOptions: framesOf(100, 100, 100), progress: 0.5 }],
])("the clock stops when it is turned off together with %s", (_, options) => {
  const callback = vi.fn();
  render({ framesOptions: framesOf(100, 100, 100), callback });
  wait(150);
  render({ ...options, callback });
  const element = host.firstChild;
  expect(after(5000)).toEqual(["b"]);
  expect(host.firstChild).toBe(element);
  expect(callback).not.toHaveBeenCalled();
});

test("a change of frame renders the owner once, and time within a frame does not", () => {
  const expose = vi.fn();
  act(() => root.render(<App framesOptions={framesOf(40, 40, 40)} expose={expose} />));
  after(16, 16, 16, 16, 16, 16);
  expect(expose.mock.calls.map(([[, frame]]) => frame)).toEqual([1, 2, 3]);
});

test.each([["next"], ["goTo", 2], ["seek", 1]])("%s onto a last frame of no time stays there", (name, value) => {
  const callback = vi.fn();
  render({ framesOptions: framesOf(Infinity, undefined), callback });
  press(name, value);
  expect([after(0, 1000), callback.mock.calls.length]).toEqual([["b", "b"], 1]);
});
