// Animates text piece by piece without splitting it. The text itself keeps its nodes and its layout, and is what is
// selected, found and read aloud. While the animation is away from rest, its ink is hidden and copies move over it.
import type { Plan } from "@scrollreel/core/internal";
import { momentOf } from "../drivers/moment.js";
import { createPlanner } from "../drivers/planner.js";
import { adoptStyles } from "../platform/adopt-styles.js";
import { observeIntersection } from "../platform/observers.js";
import { supportsFontLoading, supportsSegmenter } from "../platform/supports.js";
import { allPiecesRest } from "./at-rest.js";
import { setOriginalHidden } from "./original.js";
import { createTextOverlay, type SplitShape, type TextOverlay } from "./overlay.js";
import { bindPieces, type PieceBindings, type PieceMotion } from "./piece-bindings.js";
import { splitTextCss } from "./styles.js";

export interface SplitOptions extends SplitShape, PieceMotion {}

export interface TextSplit {
  update(options: SplitOptions): void;
  stop(): void;
}

interface Planned {
  options: SplitOptions;
  /** Of the animation as given, before it is staggered. */
  plan: Plan;
}

/** Pieces exist only within a screen of the viewport. `scrollMargin` reaches into scrollers within the page. */
const NEAR = { rootMargin: "100%", scrollMargin: "300px" };

/** For the first frame, which comes before an observer reports. */
function isNearViewport(element: Element): boolean {
  const screen = element.ownerDocument.documentElement.clientHeight;
  const { top, bottom } = element.getBoundingClientRect();
  return bottom >= -screen && top <= 2 * screen;
}

const sameShape = (a: SplitShape, b: SplitShape): boolean => a.by === b.by && a.mask === b.mask;

function sameMotion(a: Planned, b: Planned): boolean {
  const sameAnimation = !a.plan.live && a.plan.key === b.plan.key;
  return sameAnimation && a.options.drive === b.options.drive && a.options.spread === b.options.spread;
}

/** Nothing where the browser cannot split text, which then shows as it is. */
export function splitText(root: HTMLElement): TextSplit | undefined {
  if (!supportsSegmenter() || !supportsFontLoading(root.ownerDocument)) return undefined;
  const hasStyles = adoptStyles(root, splitTextCss());
  if (!hasStyles) return undefined;
  const planner = createPlanner(root, replan);
  let current: Planned | undefined;
  let near = isNearViewport(root);
  let overlay: TextOverlay | undefined;
  /** Absent while there is no overlay, and while the text cannot be measured. */
  let bindings: PieceBindings | undefined;
  let unsubscribe: (() => void) | undefined;

  function unbind(): void {
    bindings?.stop();
    bindings = undefined;
  }

  function drawPieces(): void {
    if (!current) return;
    unbind();
    overlay ??= createTextOverlay(root, drawPieces);
    const pieces = overlay.draw(current.options);
    bindings = pieces && bindPieces(pieces);
    bindings?.update(current.options);
  }

  function removePieces({ hideText }: { hideText: boolean }): void {
    unbind();
    overlay?.remove();
    overlay = undefined;
    setOriginalHidden(root, hideText);
  }

  function sync(): void {
    if (!current) return;
    const { plan, options } = current;
    const rests = allPiecesRest(plan, momentOf(plan, options.drive, options.drive.scene.get()));
    // Far away the text stays hidden, so that it does not flash before its pieces when the reader jumps to it.
    if (rests || !near) removePieces({ hideText: !rests });
    else if (!bindings) drawPieces();
  }

  function update(options: SplitOptions): void {
    const { animation, drive } = options;
    const before = current;
    const plan = planner.plan({ animation, omit: [], still: drive.scene.still === true });
    current = { options, plan };
    if (drive.scene !== before?.options.drive.scene) {
      unsubscribe?.();
      unsubscribe = drive.scene.subscribe(sync);
    }
    if (!before || !sameShape(options, before.options)) unbind();
    else if (!sameMotion(current, before)) bindings?.update(options);
    sync();
  }

  function replan(): void {
    if (current) update(current.options);
  }

  const stopObserving = observeIntersection(
    root,
    ({ isIntersecting }) => {
      // An element without a box of its own never intersects.
      near = isIntersecting || getComputedStyle(root).display === "contents";
      sync();
    },
    { ...NEAR, root: root.ownerDocument },
  );

  return {
    update,
    stop() {
      current = undefined;
      stopObserving();
      unsubscribe?.();
      planner.stop();
      removePieces({ hideText: false });
    },
  };
}
