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
  /** Whether the animation pins or places its element. */
  places: boolean;
}

export interface Attachment {
  scrollOptions: ScrollOptions | undefined;
  cue: Omit<Cue, "place"> | undefined;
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
    return typeof progress === "string"
      ? { scene: sceneFor(progress, scene), phase: progress }
      : progressDrive(progress);
  } catch (error) {
    if (process.env.NODE_ENV !== "production") reportOnce(describeError(error));
    return restingDrive;
  }
}

/** Only a scroll scene has a view to rest at. A slide has none, and nothing on it is measured. */
const isSlide = (scene: SceneSource | null): boolean => scene !== null && scene.rest === undefined;

function needsOwnScene({ enclosing, progress, plays, scrolls, places }: DriveRequest): boolean {
  // An entrance waits for the element itself to come into view. A pin does so with its scene.
  if (enclosing) return plays && !places && !isSlide(enclosing);
  return progress === undefined ? plays || scrolls : typeof progress === "string";
}

export function chooseDrive(request: DriveRequest): ChosenDrive {
  const { enclosing, progress, plays, scrolls, places } = request;
  const own = needsOwnScene(request) ? createScene() : undefined;
  const scene = enclosing ?? own ?? null;
  const entrance = plays ? createEntrance() : undefined;
  const drive = entrance ? playedDrive(entrance, scrolls ? (scene ?? undefined) : undefined) : driveOf(progress, scene);
  // A picture of a slide shows its entrances played.
  if (enclosing?.still) entrance?.finish();

  function attach(element: Element, { scrollOptions = {}, cue }: Attachment): () => void {
    const { scrollParent, axis, driver, smooth } = scrollOptions;
    // A pin has no place of its own, so its parent stands for it.
    const measured = (places && element.parentElement) || element;
    const detach = own?.attach(measured as HTMLElement, { scrollParent, axis, driver, smooth });
    const place = isSlide(enclosing) ? undefined : (own ?? enclosing ?? undefined);
    const cued = entrance && cue && !enclosing?.still;
    const uncue = cued ? cueEntrance(entrance, element, { ...cue, place }) : undefined;
    return () => {
      uncue?.();
      detach?.();
    };
  }

  return { drive, attach };
}
