import { renderToString } from "react-dom/server";
import { Animator, batch, chain, Fade, FadeIn, FadeOut, MoveIn, precompute, retime, Reveal } from "scrollreel";
import { Scene, stagger, when } from "scrollreel";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => vi.restoreAllMocks());

const listen = (level) => vi.spyOn(console, level).mockImplementation(() => {});
const entering = (style, timing) => ({ in: { style, ...timing } });
const circular = {};
circular.in = { style: circular };

// Each is built while rendering, as it is in an app.
const animations = {
  "an uncalled preset": [() => Fade, /is a function\. Call the preset/],
  "a name, in a batch in a batch": [() => batch(Fade(), batch("Move")), /is a string\. Call the preset/],
  "a list": [() => [Fade(), MoveIn()], /is a list\. Combine them/],
  "a number": [() => stagger(7, 0, 2), /is a number/],
  "an unknown phase": [() => ({ enter: {} }), /unknown phase "enter"\. Use/],
  "a style for a phase": [() => ({ in: "fade" }), /"in" is no object\. Write/],
  "text for a style": [() => entering("opacity: 0"), /style of "in" is no object\. Write/],
  "an unknown easing": [() => entering({ opacity: [0, 1] }, { easing: "wobbly" }), /unknown easing "wobbly"\. Use/],
  "a reversed range": [() => retime(Fade(), { range: [1, 0] }), /range \[1,0\] is reversed/],
  "a number for a range": [() => entering({ opacity: [0, 1] }, { range: 0.5 }), /range \[0.5\]/],
  "no keyframes": [() => entering({ opacity: [] }), /opacity cannot mix \[\]\. Use/],
  "an object for keyframes": [() => entering({ width: { from: 0, to: 1 } }), /width cannot mix/],
  "NaN in a preset": [() => MoveIn(NaN, 0), /transform cannot mix .*NaN/],
  "a name that is no property": [() => entering({ length: 3 }), /"length" is no CSS property/],
  "an index beyond the count": [() => stagger(Fade(), 3, 3), /stagger got index 3 of 3/],
  "two phases moved to one": [() => retime(Fade(), { phase: "hold" }), /retime can move one phase/],
  "no timing": [() => retime(Fade()), /retime got no timing/],
  "an unknown side": [() => Reveal("middle"), /Reveal cannot start at "middle"/],
  "a negative pause": [() => chain(FadeIn(), -1), /pause of -1\. Use/],
  "a query without brackets": [() => when("min-width: 700px", Fade()), /when got "min-width: 700px"/],
  "a tolerance of nothing": [() => precompute(Fade(), 0), /tolerance of 0/],
  "a circle": [() => circular, /circular/],
};

test.each(Object.keys(animations))("%s leaves the content at rest, with one error", (name) => {
  const [build, message] = animations[name];
  const errors = listen("error");
  const Case = () => <Animator animation={build()}>Text</Animator>;
  const html = renderToString(
    <Scene>
      <Case />
      <Case />
    </Scene>,
  );
  expect(html).toContain('<div data-animates="">Text</div>');
  expect(errors.mock.calls).toEqual([[expect.stringMatching(message)]]);
  expect(errors.mock.calls[0][0]).toMatch(/^scrollreel: (?!scrollreel)/);
});

test("a mistake survives the way from a server component", () => {
  const errors = listen("error");
  renderToString(<Animator animation={JSON.parse(JSON.stringify(stagger(Fade(), 9, 2)))} />);
  expect(errors.mock.calls).toEqual([[expect.stringMatching(/stagger got index 9 of 2/)]]);
});

test.each([
  [{ progress: "exit" }, /unknown phase "exit"\. Use/],
  [{ progress: {} }, /progress is .* Pass a number/],
  [{ play: { duration: "1s" } }, /duration is 1s\. Use a number of milliseconds/],
  [{ play: { delay: -1 } }, /delay is -1/],
  [{ play: { once: "no" } }, /once is no\. Use true or false/],
  [{ play: { ease: "out" } }, /no option "ease"/],
  [{ play: { duration: 0.6 } }, /For seconds, write 600/],
  [{ play: { start: "top 80%" } }, /start is top 80%\. Use/],
  [{ play: { start: 0.8 } }, /start is 0.8\. Use/],
  [{ progress: { get: () => null.boom, subscribe: () => {} } }, /progress cannot be read/],
  [{ play: "once" }, /play is "once"\. Write/],
])("%j shows the content, with one error", (props, message) => {
  const errors = listen("error");
  const html = renderToString(
    <Animator animation={Fade()} {...props}>
      Text
    </Animator>,
  );
  expect(html).toMatch(/style="opacity:1"[^>]*>Text/);
  expect(errors.mock.calls).toEqual([[expect.stringMatching(message)]]);
});

test("two fades batched in one hold get a warning that points to chain, and a chain gets none", () => {
  const warnings = listen("warn");
  renderToString(<Animator animation={batch(chain(FadeIn(), FadeOut()), MoveIn())} />);
  expect(warnings.mock.calls).toEqual([]);
  const held = (animation, range) => retime(animation, { phase: "hold", range });
  renderToString(<Animator animation={batch(held(FadeIn(), [0, 0.25]), held(FadeOut(), [0.75, 1]))} />);
  expect(warnings.mock.calls).toEqual([[expect.stringMatching(/set opacity in "hold".* use chain\(\)/)]]);
});

test("play with nothing to play gets a warning", () => {
  const warnings = listen("warn");
  renderToString(<Animator play animation={FadeOut()} />);
  renderToString(<Animator play progress={0.5} animation={FadeIn()} />);
  expect(warnings.mock.calls).toEqual([
    [expect.stringMatching(/needs an "in" phase/)],
    [expect.stringMatching(/beside progress/)],
  ]);
});
