"use client";
import { jsx as _jsx, jsxs as _jsxs } from "react/jsx-runtime";
import { forwardRef, useImperativeHandle, useRef, useState } from "react";
import { warnOnce } from "#core/errors.js";
import { createSequence } from "#dom/sequence/sequence.js";
import { defaultStyles } from "../default-styles.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { useProgressProp } from "../scene/progress-prop.js";
// Full height gives way to the frames' shape where the parent has no height of its own.
const CSS =
  "[data-scrollreel-sequence]:not([hidden]){display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);" +
  "width:100%;height:100%;min-height:0;overflow:clip}";
const FILL = { display: "block", width: "100%", height: "100%", objectPosition: "inherit" };
const OVER = { ...FILL, position: "absolute", inset: 0 };
/** A run of images that scroll, any other progress, or the clock plays on a canvas. */
export const ImageSequence = /* #__PURE__ */ forwardRef(function ImageSequence(props, ref) {
  // oxfmt-ignore
  const { alt, poster, progress, src, frames, clip, playing, fps, duration, loop, fit = "contain", loading, concurrency, memoryBudget, worker, onMetadata, onLoadProgress, onLoad, onFrame, onEnd, onError, ...rest } = props;
  const element = useRef(null);
  const canvas = useRef(null);
  const image = useRef(null);
  const sequence = useRef(undefined);
  const [metadata, setMetadata] = useState();
  const [drawn, setDrawn] = useState(false);
  if (process.env.NODE_ENV !== "production" && alt === undefined) {
    warnOnce('an ImageSequence has no alt. Say what it shows, or pass alt="" if it is decoration.');
  }
  const options = {
    ...props,
    progress: useProgressProp(progress ?? undefined),
    onMetadata(next) {
      setMetadata(next);
      onMetadata?.(next);
    },
    onFrame(frame) {
      // At once, because the poster would show through a transparent frame until React renders.
      if (image.current) image.current.style.visibility = "hidden";
      if (!drawn) setDrawn(true);
      onFrame?.(frame);
    },
  };
  useBrowserLayoutEffect(() => {
    if (sequence.current) sequence.current.update(options);
    else sequence.current = createSequence(canvas.current, options);
  });
  useBrowserLayoutEffect(() => () => (sequence.current = void sequence.current?.destroy()), []);
  useImperativeHandle(ref, () => {
    const { retry, getStats } = sequence.current;
    return Object.assign(element.current, { retry, getStats });
  }, []);
  const still = !drawn && (poster ?? metadata?.poster);
  return _jsxs("div", {
    role: alt ? "img" : undefined,
    "aria-label": alt || undefined,
    ...rest,
    "data-scrollreel-sequence": "",
    ref: element,
    children: [
      defaultStyles("sequence", CSS),
      _jsxs("div", {
        style: { ...FILL, position: "relative" },
        children: [
          metadata && _jsx("svg", { "aria-hidden": true, width: metadata.width, height: metadata.height, style: FILL }),
          still &&
            _jsx("img", { ref: image, src: still, alt: "", style: { ...(metadata ? OVER : FILL), objectFit: fit } }),
          _jsx("canvas", { ref: canvas, style: OVER }),
        ],
      }),
    ],
  });
});
