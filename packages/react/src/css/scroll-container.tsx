import type { HTMLAttributes, ReactElement } from "react";
import type { ScrollOptions, StoryOptions } from "@scrollreel/dom";
import { sceneStyles, sidewaysStyles, SNAP, snapStyles, storyStyles } from "@scrollreel/dom/internal";
import { storyAttributes } from "../story/markup.js";
import { elementProps, type NonceProps } from "./props.js";
import { LayoutRules, Rules, SharedRules } from "./shared-rules.js";

export interface ScrollContainerProps
  extends
    NonceProps,
    Pick<ScrollOptions, "axis" | "inset">,
    Pick<StoryOptions, "snap">,
    HTMLAttributes<HTMLDivElement> {
  /** Cuts off what is fixed within the story, such as a pin, at the story's edges. Default: true. */
  clip?: boolean;
}

/** A scroll story that needs no script. Its `ScrollPage`s may be anywhere within it. */
export function ScrollContainer(props: ScrollContainerProps): ReactElement {
  const { axis, inset, clip, snap = "none", nonce, style, ...rest } = props;
  const attributes = storyAttributes({ axis, inset, clip });
  const snaps = snap !== "none";
  return (
    <>
      {/* These come first, so that pages have their size as soon as they are parsed. */}
      <LayoutRules css={storyStyles + (axis === "x" ? sidewaysStyles : "")} nonce={nonce} />
      <SharedRules nonce={nonce}>
        <div
          {...elementProps("ScrollContainer", rest)}
          {...attributes}
          {...(snaps && { [SNAP]: snap })}
          style={{ ...attributes.style, ...style }}
        />
        <Rules name="css-scene" css={sceneStyles} />
        {snaps && <Rules name="css-snap" css={snapStyles} />}
      </SharedRules>
    </>
  );
}
