"use client";
import {
  forwardRef,
  useContext,
  useImperativeHandle,
  useRef,
  useState,
  type CSSProperties,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type Ref,
  type RefAttributes,
} from "react";
import { warnOnce } from "@scrollreel/core/internal";
import {
  createSequence,
  type Sequence,
  type SequenceControls,
  type SequenceMetadata,
  type SequenceOptions,
} from "@scrollreel/dom";
import { defaultStyles } from "../default-styles.js";
import { useBrowserLayoutEffect } from "../lifecycle/layout-effect.js";
import { SceneContext } from "../scene/context.js";
import { useProgressProp, type Progress } from "../scene/progress-prop.js";

export interface ImageSequenceProps
  extends Omit<SequenceOptions, "progress">, Omit<HTMLAttributes<HTMLDivElement>, keyof SequenceOptions | "children"> {
  /** What the sequence shows, for those who cannot see it. "" marks it as decoration. */
  alt: string;
  /** Picks the frame: a number from 0 to 1, a source, a MotionValue or a phase name. Default: the clock plays. */
  progress?: Progress;
  /** The URL of a still that shows until a frame does, and is in server-rendered HTML. Default: the reel's own. */
  poster?: string;
}

/** What the ref gets: the element, with the controls on it. */
export type ImageSequenceElement = HTMLDivElement & SequenceControls;

// Full height gives way to the frames' shape where the parent has no height of its own.
const CSS =
  "[data-scrollreel-sequence]:not([hidden]){display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);" +
  "width:100%;height:100%;min-height:0;overflow:clip}";
const FILL: CSSProperties = { display: "block", width: "100%", height: "100%", objectPosition: "inherit" };
const OVER: CSSProperties = { ...FILL, position: "absolute", inset: 0 };

/** A run of images that scroll, any other progress, or the clock plays on a canvas. */
export const ImageSequence: ForwardRefExoticComponent<ImageSequenceProps & RefAttributes<ImageSequenceElement>> =
  /* #__PURE__ */ forwardRef(function ImageSequence(props: ImageSequenceProps, ref: Ref<ImageSequenceElement>) {
    // oxfmt-ignore
    const {
      alt, poster, progress, src, frames, clip, playing, fps, duration, loop, fit = "contain", loading,
      concurrency, memoryBudget, worker, onMetadata, onLoadProgress, onLoad, onFrame, onEnd, onError, ...rest
    } = props;
    const element = useRef<HTMLDivElement>(null);
    const canvas = useRef<HTMLCanvasElement>(null);
    const image = useRef<HTMLImageElement>(null);
    const sequence = useRef<Sequence | undefined>(undefined);
    const [metadata, setMetadata] = useState<SequenceMetadata>();
    const [drawn, setDrawn] = useState(false);
    if (process.env.NODE_ENV !== "production" && alt === undefined) {
      warnOnce('an ImageSequence has no alt. Say what it shows, or pass alt="" if it is decoration.');
    }

    const scene = useContext(SceneContext);
    const options: SequenceOptions = {
      ...props,
      loading: loading ?? (scene?.still && "eager"),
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
      else sequence.current = createSequence(canvas.current!, options);
    });
    useBrowserLayoutEffect(() => () => (sequence.current = void sequence.current?.dispose()), []);
    useImperativeHandle(ref, () => {
      const { retry, getStats } = sequence.current!;
      return Object.assign(element.current!, { retry, getStats });
    }, []);

    const still = !drawn && (poster ?? metadata?.poster);
    return (
      <div
        role={alt ? "img" : undefined}
        aria-label={alt || undefined}
        {...rest}
        data-scrollreel-sequence=""
        ref={element}
      >
        {defaultStyles("sequence", CSS)}
        <div style={{ ...FILL, position: "relative" }}>
          {/* Gives the box the frames' shape. The canvas cannot, since its own size follows the box. */}
          {metadata && <svg aria-hidden width={metadata.width} height={metadata.height} style={FILL} />}
          {still && <img ref={image} src={still} alt="" style={{ ...(metadata ? OVER : FILL), objectFit: fit }} />}
          <canvas ref={canvas} style={OVER} />
        </div>
      </div>
    );
  });
