import type { HTMLAttributes } from "react";
import type { LoadedAtlas, PlayerEvents, PlayerSettings, SpriteFileOptions, SpriteSource } from "@scrollreel/media";
import type { ViewOptions } from "@scrollreel/media/internal";
import type { Progress } from "../scene/progress-prop.js";

type EventProps = { [Name in keyof PlayerEvents as `on${Capitalize<Name>}`]?: PlayerEvents[Name] };

export interface SpriteProps
  extends
    Omit<HTMLAttributes<HTMLSpanElement>, "onLoad" | "onError" | keyof EventProps>,
    Omit<PlayerSettings, "progress">,
    Pick<SpriteFileOptions, "image" | "grid" | "slice" | "crossOrigin">,
    ViewOptions,
    EventProps {
  /** The URL of a data file or an image, a declared asset, or an atlas. */
  src: SpriteSource;
  /** What it shows, for those who cannot see it. "" marks decoration. */
  alt: string;
  /** Drives the frame in place of the clock. */
  progress?: Progress;
  /** Time passes only through `tick` on the ref. Default: false. */
  manual?: boolean;
  onLoad?(atlas: LoadedAtlas): void;
  /** A file failed, or lacks the clip or frame. Default: the error is logged. */
  onError?(error: Error): void;
}
