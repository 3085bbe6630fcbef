"use client";
import { forwardRef } from "react";
import type { ElementType, ForwardedRef, ForwardRefExoticComponent, HTMLAttributes } from "react";
import type { ReactElement, RefAttributes } from "react";
import { warnOnce } from "@scrollreel/core/internal";
import { useElementRef, useWaiting, WaitingContext } from "@scrollreel/react/internal";
import { useIsHandout } from "../print/handout.js";
import { useSheet } from "../slides/context.js";
import { inertIf } from "../slides/inert.js";
import { checkClaim, type StepClaim } from "./numbering.js";
import { useIsReplaced } from "./use-is-replaced.js";
import { useFirstStep } from "./use-steps.js";
import { withSteps } from "./written-steps.js";

export interface StepProps extends HTMLAttributes<HTMLElement> {
  /** The step that shows it, from 1; 0 shows it from the start. Default: steps without `at` count up in page order. */
  at?: number;
  /** The step that hides it again. Default: it stays. */
  until?: number;
  /**
   * Milliseconds until it is revealed while the deck plays, counted from the step before or from the slide's start.
   * Default: it waits for the presenter.
   */
  duration?: number;
  /** The element to render, such as "li". Default: "div". */
  as?: ElementType;
}

function claimOf({ at, until, duration }: StepProps): StepClaim {
  return { count: 1, at, until, duration };
}

/** `first` is not known until the slide has been mounted. */
function isShown(revealed: number, first: number | undefined, until: number | undefined): boolean {
  const hasCome = revealed >= (first ?? Infinity);
  if (until === undefined) return hasCome;
  if (first === undefined || until > first) return hasCome && revealed < until;
  if (process.env.NODE_ENV !== "production") {
    warnOnce(
      `a Step at ${first} has until={${until}}, so it stays. Raise until, or show it from the start with at={0}.`,
    );
  }
  return hasCome;
}

function StepElement(props: StepProps, forwarded: ForwardedRef<HTMLElement>): ReactElement {
  const { at, until, duration, as: Tag = "div", ...rest } = props;
  const { revealed } = useSheet("<Step>");
  const waiting = useWaiting();
  const ref = useElementRef<HTMLElement>(forwarded);
  const claim = checkClaim(claimOf(props));
  const first = useFirstStep(ref, claim, Tag);
  const isHandout = useIsHandout();
  const isReplaced = useIsReplaced(ref, isHandout ? claim.until : undefined);
  // A handout keeps the steps that go, unless two would be printed on top of each other.
  const stays = isHandout && !isReplaced;
  const hidden = !isShown(revealed, first, stays ? undefined : claim.until);
  return (
    <WaitingContext.Provider value={waiting || hidden}>
      <Tag
        {...rest}
        {...inertIf(hidden)}
        ref={ref}
        data-deck-step={hidden ? "hidden" : "shown"}
        data-deck-at={first}
        data-deck-until={claim.until}
      />
    </WaitingContext.Provider>
  );
}

/** A part of a slide that is revealed in its turn. It keeps its place in the layout while hidden. */
export const Step: ForwardRefExoticComponent<StepProps & RefAttributes<HTMLElement>> = /* #__PURE__ */ withSteps(
  /* #__PURE__ */ forwardRef(StepElement),
  claimOf,
);
