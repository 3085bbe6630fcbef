import { createElement, createRef, Profiler, StrictMode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import * as react from "scrollreel";
import * as core from "scrollreel/core";
import * as dom from "scrollreel/dom";
import { SceneContext } from "../../packages/react/src/scene/context.js";

const root = createRoot(document.querySelector("#root"));
const render = (...nodes) => flushSync(() => root.render(createElement(StrictMode, null, ...nodes)));
const ref = createRef();

/** Waits on something that a fake clock does not hold. */
const realTask = () => scheduler.postTask(() => {}, { delay: 5 });

Object.assign(window, {
  /** Resolves once observers have had news of the present layout. */
  observed: () =>
    new Promise((resolve) => {
      const observer = new IntersectionObserver(() => {
        observer.disconnect();
        resolve(realTask());
      });
      observer.observe(document.body);
    }),
  ...core,
  ...dom,
  ...react,
  SceneContext,
  Profiler,
  h: createElement,
  ref,
  render,
  log: [],
  sprite: (props) => render(createElement(react.Sprite, { id: "s", alt: "", ref, ...props })),
  async ready() {
    while (document.querySelector('[data-status="loading"]')) await realTask();
  },
});
