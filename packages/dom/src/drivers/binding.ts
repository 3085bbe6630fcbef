import { valueAt, type MaybeAnimation, type Plan } from "@scrollreel/core/internal";
import type { View } from "../scroll/view.js";
import { opacityAt } from "./animated.js";
import type { Styled } from "./css.js";
import type { Drive } from "./drive.js";
import { frameOf, type Painter } from "./frame.js";
import type { Drawn } from "./inline.js";
import { momentOf } from "./moment.js";
import { layoutPainter } from "./layout.js";
import { nativePainter } from "./native/painter.js";
import { overflowPainter } from "./overflow/painter.js";
import { counterScrollPainter } from "./pins/counter-scroll.js";
import { pinPainter } from "./pins/painter.js";
import { createPlanner } from "./planner.js";
import { pointerPainter } from "./pointer.js";
import { restPainter } from "./rest.js";
import { scriptPainter } from "./script.js";
import { adoptSheet } from "./sheet.js";
import { createWriter, type Writer } from "./writer.js";

export interface Assignment {
  animation: MaybeAnimation;
  drive: Drive;
  /** Properties that the author has set inline, and that win. Default: none. */
  omit?: readonly string[];
}

/** Keeps one element's style in step with a scene. */
export interface Binding {
  update(assignment: Assignment): void;
  stop(): void;
}

/** In order: the later ones may cover a property of the earlier ones. */
function createPainters(element: Styled, writer: Writer): Painter[] {
  return [
    scriptPainter(writer),
    nativePainter(element, writer),
    restPainter(element, writer),
    pinPainter(element, writer),
    counterScrollPainter(element, writer),
    pointerPainter(writer),
    overflowPainter(element),
    layoutPainter(element),
  ];
}

/** `drawn` is what of the animation is on the element already. */
export function bind(element: Styled, drawn: Drawn = {}): Binding {
  const writer = createWriter(element, drawn);
  const painters = createPainters(element, writer);
  const planner = createPlanner(element, replan);
  let current: { assignment: Assignment; plan: Plan } | undefined;
  let unsubscribe: (() => void) | undefined;

  function paint(): void {
    if (!current) return;
    const frame = frameOf(current.plan, current.assignment.drive, element);
    for (const painter of painters) painter.paint(frame);
  }

  function update(assignment: Assignment): void {
    const { animation, drive, omit = [] } = assignment;
    if (drive.scene !== current?.assignment.drive.scene) {
      unsubscribe?.();
      unsubscribe = drive.scene.subscribe(paint);
    }
    const plan = planner.plan({ animation, omit, still: drive.scene.still === true });
    writer.reconcile(omit);
    if (plan.key !== current?.plan.key) writer.release((property) => plan.tracks.has(property));
    current = { assignment, plan };
    paint();
  }

  function replan(): void {
    if (current) update(current.assignment);
  }

  function opacityIn(view: View): number {
    if (!current) return 1;
    const { plan, assignment } = current;
    // A played entrance will be over wherever the reader is.
    const seen = assignment.drive.played ? { ...view, in: 1 } : view;
    return Number(valueAt(plan, "opacity", momentOf(plan, assignment.drive, seen)) ?? 1);
  }

  adoptSheet(element);
  opacityAt.set(element, opacityIn);
  return {
    update,
    stop() {
      unsubscribe?.();
      planner.stop();
      opacityAt.delete(element);
      writer.reconcile(current?.assignment.omit ?? []);
      for (const painter of painters) painter.stop?.();
      writer.release();
      current = undefined;
    },
  };
}
