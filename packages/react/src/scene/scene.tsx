"use client";
import { forwardRef, type ElementType, type ForwardedRef, type ReactElement } from "react";
import type { CrossingCallbacks, SceneOptions } from "@scrollreel/dom";
import { plainStyles } from "@scrollreel/dom/internal";
import { useElementRef } from "../lifecycle/element-ref.js";
import type { Polymorphic, PropsAs } from "../polymorphic.js";
import { hoistedStyle } from "../style-elements.js";
import { SceneContext } from "./context.js";
import { useScene } from "./use-scene.js";

export type SceneProps<Tag extends ElementType = "div"> = PropsAs<Tag, SceneOptions & CrossingCallbacks>;

function SceneView(props: SceneProps, forwarded: ForwardedRef<HTMLDivElement>): ReactElement {
  const { as: Tag = "div", scrollParent, axis, inset, driver, smooth, debug, start, end, clamp, ...others } = props;
  const { onEnter, onLeave, children, ...rest } = others;
  const ref = useElementRef(forwarded, Tag);
  const options = { scrollParent, axis, inset, driver, smooth, debug, start, end, clamp };
  const scene = useScene(ref, options, { onEnter, onLeave }, { shape: Tag });
  return (
    <Tag {...rest} ref={ref}>
      <SceneContext.Provider value={scene}>{children}</SceneContext.Provider>
      {hoistedStyle("scene", plainStyles)}
    </Tag>
  );
}

/** Gives any block of an ordinary page the phases `in`, `hold`, `out` and `through`. */
export const Scene = /* #__PURE__ */ forwardRef(SceneView) as Polymorphic<SceneOptions & CrossingCallbacks>;
