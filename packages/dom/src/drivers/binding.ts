import { valueAt, type MaybeAnimation, type Plan } from "@scrollreel/core/internal";
import type { View } from "../scroll/view.js";
import { opacityAt } from "./animated.js";
import type { Styled } from "./css.js";
import type { Drive } from "./drive.js";
import { frameOf, type Frame } from "./frame.js";
import type { Drawn } from "./inline.js";
import { momentOf } from "./moment.js";
import { createPainting, type Painting } from "./painting.js";
import { createPlanner } from "./planner.js";
import { protectSurroundings } from "./surroundings.js";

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

interface Current {
  assignment: Assignment;
  plan: Plan;
}

/** Whether a frame is just what is drawn already, as it is for most elements until they first come near. */
function isDrawn({ asleep, clicksThrough, properties }: Frame, drawn: Drawn): boolean {
  if (!asleep || clicksThrough) return false;
  for (const property in drawn) if (!properties.has(property)) return false;
  for (const { property, painter, value } of properties.values()) {
    if (painter !== "script" || drawn[property] !== value) return false;
  }
  return true;
}

function opacityIn({ plan, assignment: { drive } }: Current, view: View): number {
  // A played entrance will be over wherever the reader is.
  const seen = drive.played ? { ...view, in: 1 } : view;
  return Number(valueAt(plan, "opacity", momentOf(plan, drive, seen)) ?? 1);
}

/** `drawn` is what of the animation is on the element already. */
export function bind(element: Styled, drawn: Drawn = {}): Binding {
  const planner = createPlanner(element, replan);
  let current: Current | undefined;
  let painting: Painting | undefined;
  let unsubscribe: (() => void) | undefined;
  let unprotect: (() => void) | undefined;

  function renew({ plan, assignment }: Current): void {
    const frame = frameOf(plan, assignment.drive, element);
    if (!painting && isDrawn(frame, drawn)) return;
    painting ??= createPainting(element, drawn);
    painting.renew(frame, assignment.omit ?? []);
  }

  function followScene(): void {
    if (!current) return;
    if (painting) painting.show(frameOf(current.plan, current.assignment.drive, element));
    else renew(current);
  }

  function update(assignment: Assignment): void {
    const { animation, drive, omit = [] } = assignment;
    const plan = planner.plan({ animation, omit, still: drive.scene.still === true });
    if (drive.scene !== current?.assignment.drive.scene) {
      unsubscribe?.();
      unsubscribe = drive.scene.subscribe(followScene);
    }
    if (plan.key !== current?.plan.key) {
      unprotect?.();
      unprotect = protectSurroundings(element, plan);
    }
    current = { assignment, plan };
    renew(current);
  }

  function replan(): void {
    if (current) update(current.assignment);
  }

  opacityAt.set(element, (view) => (current ? opacityIn(current, view) : 1));
  return {
    update,
    stop() {
      unsubscribe?.();
      unprotect?.();
      planner.stop();
      opacityAt.delete(element);
      painting?.stop(current?.assignment.omit ?? []);
      current = undefined;
    },
  };
}
