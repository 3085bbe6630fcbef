"use client";
import {
  useContext,
  useImperativeHandle,
  useRef,
  useState,
  type CSSProperties,
  type HTMLAttributes,
  type ReactElement,
  type Ref,
} from "react";
import { warnOnce } from "@scrollreel/core/internal";
import type { SequenceControls, SequenceMetadata } from "@scrollreel/media";
import type { SequenceSettings } from "@scrollreel/media/internal";
import { DefaultStyles } from "../default-styles.js";
import { SceneContext } from "../scene/context.js";
import { useProgressProp, type Progress } from "../scene/progress-prop.js";
import { useWaiting } from "../scene/waiting.js";
import { useEngine, type CreateEngine } from "./use-engine.js";

/** The props that image and video sequences share. */
export interface SequenceProps
  extends
    Omit<SequenceSettings, "progress">,
    Omit<HTMLAttributes<HTMLDivElement>, keyof SequenceSettings | "children"> {
  /** What the sequence shows, for those who cannot see it. "" marks it as decoration. */
  alt: string;
  /** Picks the frame: a number from 0 to 1, a source, a MotionValue or a phase name. Default: the clock plays. */
  progress?: Progress;
  /** The URL of a still that shows until a frame does, and is in server-rendered HTML. Default: the reel's own. */
  poster?: string;
}

export type SequenceElement = HTMLDivElement & SequenceControls;

interface SequenceViewProps<Source> {
  create: CreateEngine<Source & SequenceSettings>;
  /** The options that name the frames. */
  source: Source;
  props: SequenceProps;
  elementRef: Ref<SequenceElement>;
}

// Full height gives way to the frames' shape where the parent has no height of its own.
const CSS =
  "[data-scrollreel-sequence]:not([hidden]){display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);" +
  "width:100%;height:100%;min-height:0;overflow:clip}";
const FILL: CSSProperties = { display: "block", width: "100%", height: "100%", objectPosition: "inherit" };
const OVER: CSSProperties = { ...FILL, position: "absolute", inset: 0 };

/** The element, poster and canvas of a sequence, whichever engine draws on it. */
export function SequenceView<Source>({ create, source, props, elementRef }: SequenceViewProps<Source>): ReactElement {
  // oxfmt-ignore
  const {
    alt, poster, progress, clip, playing, fps, duration, loop, fit = "contain", loading, concurrency, memoryBudget,
    worker, onMetadata, onLoadProgress, onLoad, onFrame, onEnd, onError, ...elementProps
  } = props;
  const element = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const image = useRef<HTMLImageElement>(null);
  const [metadata, setMetadata] = useState<SequenceMetadata>();
  const [drawn, setDrawn] = useState(false);
  if (process.env.NODE_ENV !== "production" && alt === undefined) {
    warnOnce('an ImageSequence or VideoSequence has no alt. Say what it shows, or pass alt="" if it is decoration.');
  }

  const scene = useContext(SceneContext);
  // A progress of 0 holds it at its start, and the clock then takes over from there.
  const heldProgress = useWaiting() && playing !== false ? 0 : undefined;
  const controls = useEngine(create, canvas, {
    ...props,
    ...source,
    loading: loading ?? (scene?.still ? "eager" : "lazy"),
    progress: useProgressProp(progress ?? heldProgress),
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
  });
  useImperativeHandle<SequenceElement | null, SequenceElement | null>(
    elementRef,
    () => element.current && Object.assign(element.current, controls),
    [controls],
  );

  const posterUrl = drawn ? undefined : (poster ?? metadata?.poster);
  return (
    <div
      role={alt ? "img" : undefined}
      aria-label={alt || undefined}
      {...elementProps}
      data-scrollreel-sequence=""
      ref={element}
    >
      <DefaultStyles css={CSS} />
      <div style={{ ...FILL, position: "relative" }}>
        {/* Gives the box the frames' shape. The canvas cannot, since its own size follows the box. */}
        {metadata && <svg aria-hidden width={metadata.width} height={metadata.height} style={FILL} />}
        {posterUrl && (
          <img ref={image} src={posterUrl} alt="" style={{ ...(metadata ? OVER : FILL), objectFit: fit }} />
        )}
        <canvas ref={canvas} style={OVER} />
      </div>
    </div>
  );
}
