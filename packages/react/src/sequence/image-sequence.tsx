"use client";
import { forwardRef, type ForwardRefExoticComponent, type Ref, type RefAttributes } from "react";
import { createSequence, type SequenceOptions } from "@scrollreel/media";
import { SequenceView, type SequenceElement, type SequenceProps } from "./sequence-view.js";

export interface ImageSequenceProps extends SequenceProps, Pick<SequenceOptions, "src" | "frames"> {}

/** What the ref gets: the element, with the controls on it. */
export type ImageSequenceElement = SequenceElement;

/** A run of images that scroll, any other progress, or the clock plays on a canvas. */
export const ImageSequence: ForwardRefExoticComponent<ImageSequenceProps & RefAttributes<ImageSequenceElement>> =
  /* #__PURE__ */ forwardRef(function ImageSequence(
    { src, frames, ...props }: ImageSequenceProps,
    ref: Ref<ImageSequenceElement>,
  ) {
    return <SequenceView create={createSequence} source={{ src, frames }} props={props} elementRef={ref} />;
  });
