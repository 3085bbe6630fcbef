import { createElement, createRef, StrictMode, useRef } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import * as compat from "scrollreel/compat";

const root = createRoot(document.querySelector("#root"));
const log = [];

function OwnFramage(props) {
  const [wrapper, image] = [useRef(null), useRef(null)];
  const [frame, steps] = compat.useFramageAnimation(props.animation);
  compat.useFramageImage(wrapper, image, { ...props, frame, steps });
  return (
    <react-framage ref={wrapper} style={{ width: 80, height: 40 }}>
      <img ref={image} src={props.src} alt="" />
    </react-framage>
  );
}

Object.assign(window, {
  ...compat,
  OwnFramage,
  log,
  h: createElement,
  ref: createRef(),
  note: (name) => (value) => log.push(value ?? name),
  render: (node) => flushSync(() => root.render(<StrictMode>{node}</StrictMode>)),
  loaded: () => Promise.all([...document.images].map((image) => image.decode())),
});
