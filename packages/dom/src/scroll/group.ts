import type { Source } from "@scrollreel/core";
import type { Layout, SceneState } from "./layout.js";
import { onUpdate, positionOf } from "./tracker.js";

/** Named places in a page's hold, each as a share of it from 0 to 1. */
export type Stops = Readonly<Record<string, number>>;

export interface Member {
  scene: Source<SceneState>;
  stops?: { readonly current: Stops | undefined };
}

/** Scenes that follow one another: a story's pages, or steps. */
export type SceneGroup = Set<Member>;

export interface MeasuredMember {
  layout: Layout;
  scene: Source<SceneState>;
  stops?: Stops;
}

/** Those that are displayed, in the order of the page, however they were added. A distant one may have moved since. */
export function measuredMembers(group: SceneGroup): MeasuredMember[] {
  const members: MeasuredMember[] = [];
  for (const { scene, stops } of group) {
    const { layout } = scene.get();
    if (layout) members.push({ layout, scene, stops: stops?.current });
  }
  return members.sort((a, b) => a.layout.top - b.layout.top);
}

/** The index of the last scene whose leading edge has reached a position, or -1. */
export function lastReached(members: readonly MeasuredMember[], position: number): number {
  return members.findLastIndex(({ layout }) => layout.top <= position);
}

export interface GroupState {
  members: readonly MeasuredMember[];
  /** The first member's layout, which has the scroller and the screen of all. */
  first: Layout;
  position: number;
}

/** Reports a group after each update in which any of it is displayed. */
export function followGroup(group: SceneGroup, report: (state: GroupState) => void): () => void {
  return onUpdate(() => {
    const members = measuredMembers(group);
    const first = members[0]?.layout;
    if (first) report({ members, first, position: positionOf(first) });
  });
}
