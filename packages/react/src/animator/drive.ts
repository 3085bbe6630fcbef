// Chooses what moves an animation: `progress`, the clock, the enclosing scene, or else the element's own.
import { describeError, reportOnce } from "@scrollreel/core/internal";
import type { ScrollOptions } from "@scrollreel/dom";
import {
  createEntrance,
  createScene,
  cueEntrance,
  playedDrive,
  progressDrive,
  restingDrive,
  type Cue,
  type Drive,
} from "@scrollreel/dom/internal";
import type { SceneSource } from "../scene/context.js";
import { sceneFor, type Progress } from "../scene/progress-prop.js";

export interface DriveRequest {
  enclosing: SceneSource | null;
  progress: Progress | undefined;
  /** Whether the clock is to play `in`. */
  plays: boolean;
  /** Whether the animation has a phase that is left to a scene. */
  scrolls: boolean;
}

export interface Attachment {
  scrollOptions: ScrollOptions | undefined;
  cue: Cue | undefined;
}

export interface ChosenDrive {
  drive: Drive;
  /** Starts whatever the drive needs of the element, and returns its cleanup. */
  attach(element: Element, attachment: Attachment): () => void;
}

/** A wrong `progress` leaves the content at rest. */
function driveOf(progress: Progress | undefined, scene: SceneSource | null): Drive {
  if (progress === undefined) return scene ? { scene } : restingDrive;
  try {
    if (typeof progress === "string") return { scene: sceneFor(progress, scene), phase: progress };
    const drive = progressDrive(progress);
    // A source that cannot be read throws here, not in the midst of painting.
    drive.scene.get();
    return drive;
  } catch (error) {
    if (process.env.NODE_ENV !== "production") reportOnce(describeError(error));
    return restingDrive;
  }
}

export function chooseDrive({ enclosing, progress, plays, scrolls }: DriveRequest): ChosenDrive {
  const needsScene = progress === undefined ? scrolls : typeof progress === "string";
  const own = needsScene && !enclosing ? { ...createScene(), own: true as const } : undefined;
  const scene = enclosing ?? own;
  const entrance = plays ? createEntrance() : undefined;
  const drive = entrance ? playedDrive(entrance, scrolls ? scene : undefined) : driveOf(progress, scene ?? null);
  // A picture of a slide shows its entrances played.
  if (enclosing?.still) entrance?.finish();

  function attach(element: Element, { scrollOptions = {}, cue }: Attachment): () => void {
    const { scrollParent, axis, driver, smooth, inset } = scrollOptions;
    const detach = own?.attach(element, { scrollParent, axis, driver, smooth, inset });
    const cued = entrance && cue && !enclosing?.still;
    const uncue = cued ? cueEntrance(entrance, element, cue) : undefined;
    return () => {
      uncue?.();
      detach?.();
    };
  }

  return { drive, attach };
}
