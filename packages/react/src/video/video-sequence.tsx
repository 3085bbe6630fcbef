"use client";
import { forwardRef, type ForwardRefExoticComponent, type Ref, type RefAttributes } from "react";
import { createVideoSequence, type VideoSequenceOptions } from "@scrollreel/media/video";
import { SequenceView, type SequenceElement, type SequenceProps } from "../sequence/sequence-view.js";

export interface VideoSequenceProps extends SequenceProps, Pick<VideoSequenceOptions, "src"> {}

/** What the ref gets: the element, with the controls on it. */
export type VideoSequenceElement = SequenceElement;

/** A video file that scroll, any other progress, or the clock plays on a canvas, exact to the frame. */
export const VideoSequence: ForwardRefExoticComponent<VideoSequenceProps & RefAttributes<VideoSequenceElement>> =
  /* #__PURE__ */ forwardRef(function VideoSequence(
    { src, ...props }: VideoSequenceProps,
    ref: Ref<VideoSequenceElement>,
  ) {
    return <SequenceView create={createVideoSequence} source={{ src }} props={props} elementRef={ref} />;
  });
