import { renderToString } from "react-dom/server";
import { Animator, ScrollContainer, ScrollPage, ScrollStep, ScrollSteps, ScrollTrack } from "scrollreel";
import { expect, test, vi } from "vitest";

const cases = {
  "a page outside a story": [() => <ScrollPage />, /ScrollPage is alone\. Put it inside a ScrollContainer/],
  "a negative hold": [
    () => (
      <ScrollContainer>
        <ScrollPage hold={-1} />
      </ScrollContainer>
    ),
    /hold is -1\. Use/,
  ],
  "a hold with no number": [
    () => (
      <ScrollContainer>
        <ScrollPage hold />
      </ScrollContainer>
    ),
    /hold is true\. Use a number/,
  ],
  "a step outside steps": [() => <ScrollStep />, /Put it inside ScrollSteps/],
  "a trigger that is no length": [() => <ScrollSteps graphic={null} trigger="top" />, /"top" is no offset\. Use/],
  "a track outside a page": [() => <ScrollTrack />, /ScrollTrack is alone\. Put/],
};

test.each(Object.keys(cases))("%s gets an error with the remedy", (name) => {
  const [Case, message] = cases[name];
  expect(() => renderToString(<Case />)).toThrow(message);
  expect(() => renderToString(<Case />)).toThrow(/^scrollreel: /);
});

test.each([false, null, undefined])("an animation of %s leaves the element plain", (animation) => {
  expect(renderToString(<Animator animation={animation} progress={0} />)).toBe('<div data-animates=""></div>');
});

test("a property outside `style` gets a warning", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  renderToString(<Animator animation={{ in: { opacity: [0, 1] } }} progress={0} />);
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/"opacity" means nothing in a phase\. Write { in: { style/)],
  ]);
  warn.mockRestore();
});
