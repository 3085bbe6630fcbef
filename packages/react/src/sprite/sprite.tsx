"use client";
import {
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type RefAttributes,
} from "react";
import { combine } from "@scrollreel/dom/internal";
import { playerEvents, requestKey, spriteBoxCss, toRequest } from "@scrollreel/media/internal";
import { DefaultStyles } from "../default-styles.js";
import { useLatest } from "../lifecycle/latest.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { useProgressProp } from "../scene/progress-prop.js";
import { useWaiting } from "../scene/waiting.js";
import { createDeferredControls, type SpriteElement } from "./controls.js";
import { knownBox } from "./known-box.js";
import { mountSprite, type MountedSprite } from "./mount-sprite.js";
import type { SpriteProps } from "./props.js";

const css =
  spriteBoxCss +
  ":where([data-sprite-panel]){display:inline-block;position:relative;isolation:isolate}" +
  "[data-sprite-art]{display:block;height:100%}" +
  "[data-sprite-panel]>[data-sprite-art]{position:absolute;inset:0;z-index:-1}" +
  // A rule of ours would otherwise beat the browser's own for this attribute.
  ":where([data-sprite],[data-sprite-panel])[hidden]{display:none}";

/** Plays a sprite sheet, by the clock or by any progress. With children it is their backdrop, and they size it. */
export const Sprite: ForwardRefExoticComponent<SpriteProps & RefAttributes<SpriteElement>> = /* #__PURE__ */ forwardRef(
  function Sprite(props, ref) {
    const { src, image, grid, slice, crossOrigin, renderer, nineSlice, sliceScale, width, height, ...others } = props;
    const { clip, frame, playing, rate, fps, duration, loop, yoyo, reverse, easing, delay, ...more } = others;
    const { onFrame, onClip, onSheet, onPass, onEnd, onPlay, onPause, onLoad, onError, ...remaining } = more;
    const { progress: progressProp, manual, alt, style, children, ...rest } = remaining;

    const progress = useProgressProp(progressProp);
    const waiting = useWaiting();
    const request = toRequest(src, { image, grid, slice, crossOrigin });
    const key = requestKey(request);
    const view = { renderer, nineSlice, sliceScale, width, height };
    const latest = useLatest({
      request,
      view,
      manual: Boolean(manual),
      waiting,
      onLoad,
      onError,
      // Not `playing`, whose return to true is a request that overrules reduced motion.
      settings: {
        clip,
        progress,
        frame,
        playing,
        rate: waiting ? 0 : rate,
        fps,
        duration,
        loop,
        yoyo,
        reverse,
        easing,
        delay,
      },
      listeners: {
        frame: onFrame,
        clip: onClip,
        sheet: onSheet,
        pass: onPass,
        end: onEnd,
        play: onPlay,
        pause: onPause,
      },
    });
    const element = useRef<HTMLSpanElement>(null);
    const art = useRef<HTMLSpanElement>(null);
    const mounted = useRef<MountedSprite>(undefined);
    const [deferred] = useState(createDeferredControls);
    // Only the first size is React's to write. From then on the frame on show gives it.
    const [box] = useState(() => knownBox(request, clip, view));

    useBrowserLayoutEffect(() => {
      if (!element.current || !art.current) return undefined;
      const sprite = mountSprite(element.current, art.current, deferred, () => latest.current);
      mounted.current = sprite;
      const unlisten = playerEvents.map((name) =>
        deferred.events.on(name, (...args: unknown[]) => {
          const listener = latest.current.listeners[name];
          if (listener) Reflect.apply(listener, undefined, args);
        }),
      );
      return () => {
        mounted.current = undefined;
        combine(...unlisten)();
        sprite.dispose();
      };
    }, [deferred, latest]);
    useBrowserLayoutEffect(() => mounted.current?.load(), [key]);
    useBrowserLayoutEffect(() => mounted.current?.update());
    useImperativeHandle<SpriteElement | null, SpriteElement | null>(ref, () => {
      const span = element.current;
      function retry(): void {
        if (span?.dataset.status === "error") mounted.current?.load();
      }
      return span && Object.assign(span, deferred.controls, { retry });
    }, [deferred]);

    const panel = children != null && typeof children !== "boolean";
    const label = alt ? { role: "img", "aria-label": alt } : undefined;
    const kind = panel ? { "data-sprite-panel": "" } : { "data-sprite": "", ...label };
    // The children of an image are hidden from screen readers, so a panel's label goes on its art alone.
    const artLabel = panel && label ? label : { "aria-hidden": true };
    const panelSize = panel ? { width, height } : undefined;
    return (
      <span {...kind} data-status="loading" {...rest} ref={element} style={{ ...box, ...panelSize, ...style }}>
        <span data-sprite-art="" {...artLabel} ref={art} />
        {children}
        <DefaultStyles css={css} />
      </span>
    );
  },
);
