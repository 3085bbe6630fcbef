import type { ElementType, ReactElement } from "react";
import { fail } from "@scrollreel/core/internal";
import type { Offset, SceneOptions } from "@scrollreel/dom";
import { isOffset, nameFor, offsetToCss, SCENE, sceneStyles, TOP_INSET, valueText } from "@scrollreel/dom/internal";
import type { Polymorphic, PropsAs } from "../polymorphic.js";
import { classNames, elementProps, type NonceProps } from "./props.js";
import { Rules, SharedRules } from "./shared-rules.js";

type Own = NonceProps & Pick<SceneOptions, "axis" | "start" | "end" | "inset">;

export type SceneProps<Tag extends ElementType = "div"> = PropsAs<Tag, Own>;

function lengthOf(name: string, offset: Offset = 0, percentUnit = "%"): string {
  if (!isOffset(offset))
    fail(`${name} is ${offset}. Use pixels, a percentage like "20%", or a CSS length like "4rem".`);
  return valueText(name, offsetToCss(offset, percentUnit));
}

/** A class that moves the viewport's edges. A `style` attribute would not pass a content security policy. */
function edgeRules({ start, end, inset }: Own): { name?: string; css: string } {
  if (!start && !end && !inset) return { css: "" };
  const edges = `calc(${lengthOf("inset", inset)} + ${lengthOf("end", end)}) ${lengthOf("start", start)}`;
  const name = nameFor(edges);
  const forPins = inset ? `.${name}[${SCENE}=y]{${TOP_INSET}:${lengthOf("inset", inset, "svh")}}` : "";
  return { name, css: `.${name}[${SCENE}]{view-timeline-inset:${edges}}${forPins}` };
}

function SceneView(props: SceneProps): ReactElement {
  const { as: Tag = "div", axis = "y", start, end, inset, nonce, className, ...rest } = props;
  const edges = edgeRules({ start, end, inset });
  return (
    <SharedRules nonce={nonce}>
      <Tag {...elementProps("Scene", rest)} {...{ [SCENE]: axis }} className={classNames(className, edges.name)} />
      <Rules name="css-scene" css={sceneStyles} />
      {edges.name && <Rules name={edges.name} css={edges.css} />}
    </SharedRules>
  );
}

/** Gives any block of an ordinary page the phases `in`, `hold`, `out` and `through`, by CSS alone. */
export const Scene = SceneView as Polymorphic<Own>;
