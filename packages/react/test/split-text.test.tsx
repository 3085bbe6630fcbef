// @vitest-environment happy-dom
import { act, createRef, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { FadeIn, SplitText } from "scrollreel";
import { expect, test } from "vitest";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

test.each([{}, { play: true }, { progress: 0.5, by: "line", mask: true }])(
  "without layout it is its plain element, with %j",
  (props) => {
    const host = document.body.appendChild(document.createElement("div"));
    const root = createRoot(host);
    const ref = createRef();
    const text = (
      <SplitText as="h2" className="title" ref={ref} animation={FadeIn()} {...props}>
        Read <a href="/more">more</a>
      </SplitText>
    );
    act(() => root.render(<StrictMode>{text}</StrictMode>));
    expect(host.innerHTML).toBe('<h2 class="title">Read <a href="/more">more</a></h2>');
    expect(ref.current).toBe(host.firstChild);
    act(() => root.unmount());
  },
);
