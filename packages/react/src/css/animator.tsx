import type { ElementType, ReactElement } from "react";
import { isPhaseName, reportOnce, type MaybeAnimation } from "@scrollreel/core/internal";
import {
  animationRules,
  planAnimation,
  playSettings,
  type CssProgress,
  type PlayOptions,
} from "@scrollreel/dom/internal";
import type { Polymorphic, PropsAs } from "../polymorphic.js";
import { classNames, elementProps, needsScript, type NonceProps } from "./props.js";
import { useRules } from "./shared-rules.js";

interface Own extends NonceProps {
  animation: MaybeAnimation;
  /** A phase of the scene, or a number from 0 to 1, which the animation's phases share. Default: the scene's phases. */
  progress?: CssProgress;
  /** Plays the `in` phase by the clock: when the element comes into view, or at once where a browser cannot tell. Default: false. */
  play?: boolean | PlayOptions;
}

export type AnimatorProps<Tag extends ElementType = "div"> = PropsAs<Tag, Own>;

function AnimatorView(props: AnimatorProps): ReactElement {
  const { as: Tag = "div", animation, progress, play, nonce, className, ...rest } = props;
  const isFixedAhead = progress === undefined || isPhaseName(progress) || Number.isFinite(progress);
  if (!isFixedAhead) needsScript("Animator", "A progress that is no phase and no number");
  const planned = planAnimation(animation, Tag, rest.style);
  const { name, css, drawsPath, mistake } = animationRules(planned, {
    progress,
    play: playSettings(planned, play, progress),
  });
  // In production too, since this runs on the server, where it costs readers nothing.
  if (mistake) reportOnce(mistake);
  const rules = useRules({ name, css, nonce });
  return (
    <>
      <Tag
        {...(drawsPath && { pathLength: 1 })}
        {...elementProps("Animator", rest)}
        className={classNames(className, name)}
      />
      {rules}
    </>
  );
}

/** An element whose style follows its scene, by CSS alone. */
export const Animator = AnimatorView as Polymorphic<Own>;
