"use client";
import {
  forwardRef,
  Fragment,
  useEffect,
  useMemo,
  type CSSProperties,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from "react";
import { fail, warnOnce } from "@scrollreel/core/internal";
import { DefaultStyles, useElementRef } from "@scrollreel/react/internal";
import { useIsHandout } from "../print/handout.js";
import type { StepClaim } from "../steps/numbering.js";
import { withSteps } from "../steps/written-steps.js";
import { shield } from "../styles/shield.js";
import { missingLineMistake, placeOfLine, usableLineSteps } from "./line-steps.js";
import { Line } from "./line.js";
import type { CodeLine } from "./lines.js";
import { codeStyles } from "./styles.js";
import { claimOfLineSteps, useLineStep } from "./use-line-step.js";
import { useScrollToForwardLines } from "./use-scroll-to-forward-lines.js";
import { useShrinkToFit } from "./use-shrink-to-fit.js";

export interface HighlightedCodeProps extends Omit<HTMLAttributes<HTMLPreElement>, "children"> {
  /** What `highlight` gave. */
  lines: readonly CodeLine[];
  /** The lines to bring forward in turn, counted from 1, as in "1|2-3,5|all". It arrives with the first. Default: none. */
  steps?: string;
  /** The slide's step, from 1, at which the second of `steps` comes. Default: its turn in the page. */
  at?: number;
  /** Milliseconds between its steps while the deck plays. Default: they wait for the presenter. */
  duration?: number;
  /** Whether lines are numbered. Default: true if there are several. */
  lineNumbers?: boolean;
}

const css = /* #__PURE__ */ codeStyles();
const shielding = /* #__PURE__ */ shield(css);

export function claimOfCode(props: Pick<HighlightedCodeProps, "steps" | "at" | "duration">): StepClaim {
  return claimOfLineSteps(usableLineSteps(props.steps), props);
}

/** Code that was highlighted ahead of time. It loads no highlighter. */
export const HighlightedCode: ForwardRefExoticComponent<HighlightedCodeProps & RefAttributes<HTMLPreElement>> =
  /* #__PURE__ */ withSteps(
    /* #__PURE__ */ forwardRef<HTMLPreElement, HighlightedCodeProps>(function HighlightedCode(props, forwarded) {
      const { lines, steps: written, at, duration, lineNumbers, ...rest } = props;
      if (!Array.isArray(lines))
        fail("HighlightedCode has no lines. Pass what `await highlight(code, language)` gives.");
      const ref = useElementRef<HTMLPreElement>(forwarded);
      const steps = useMemo(() => usableLineSteps(written), [written]);
      const claim = claimOfLineSteps(steps, { at, duration });
      const { step, number } = useLineStep(ref, steps, claim);
      const scrolls = claim.count > 0;
      useScrollToForwardLines(ref, step, scrolls);
      const isHandout = useIsHandout();
      useShrinkToFit(ref, scrolls && isHandout);

      useEffect(() => {
        if (process.env.NODE_ENV === "production") return;
        const mistake = missingLineMistake(steps, lines.length);
        if (mistake) warnOnce(mistake);
      }, [steps, lines.length]);

      const isNumbered = lineNumbers ?? lines.length > 1;
      const digits = { "--deck-digits": String(lines.length).length } as CSSProperties;
      return (
        <>
          <DefaultStyles css={css} unlayered={shielding} />
          <pre dir="ltr" translate="no" {...rest} ref={ref} data-deck="code" data-code-scrolls={scrolls || undefined}>
            <code data-code-numbered={isNumbered || undefined} style={digits}>
              {lines.map((tokens: CodeLine, index) => (
                <Fragment key={index}>
                  {index > 0 && "\n"}
                  <Line tokens={tokens} place={placeOfLine(step, index + 1)} announcedAt={number} />
                </Fragment>
              ))}
            </code>
          </pre>
        </>
      );
    }),
    claimOfCode,
  );
