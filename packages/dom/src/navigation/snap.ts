import { measuredMembers, type GroupState, type SceneGroup } from "../scroll/group.js";
import { watchGestures } from "./gestures.js";
import type { Pager, PageTarget } from "./pager.js";
import { placeAt, snapTarget, type Snap } from "./rests.js";

export interface Snapper {
  /** Takes the story's state after each update. Returns true while the reader is being put back in their place. */
  follow(state: GroupState): boolean;
  stop(): void;
}

/** Brings the reader to rest on a page after a scroll, and keeps them on it through a change of layout. */
export function createSnapper(view: Window, pages: SceneGroup, pager: Pager, mode: () => Snap): Snapper {
  const gestures = watchGestures(view, (gesture) => {
    const target = pager.heading() ? undefined : snapTarget(mode(), measuredMembers(pages), gesture);
    if (target) pager.go(target);
  });
  let previous: GroupState | undefined;
  let restoring: PageTarget | undefined;

  /** Where the reader was, if a change of layout has taken them from there. */
  function lostPlace(before: GroupState, now: GroupState): PageTarget | undefined {
    if (before.first.screen !== now.first.screen) return pager.heading() ?? placeAt(before.members, before.position);
    if (mode() !== "mandatory" || gestures.isUnderWay() || pager.heading()) return undefined;
    const moved = now.members.some(({ layout }, index) => layout.top !== before.members[index]?.layout.top);
    const stranded = moved && now.members.length === before.members.length && !placeAt(now.members, now.position);
    return stranded ? placeAt(before.members, before.position) : undefined;
  }

  return {
    follow(state) {
      const lost = previous && mode() !== "none" ? lostPlace(previous, state) : undefined;
      previous = state;
      if (lost) {
        restoring = lost;
        pager.go(lost, true);
      }
      if (restoring && restoring === pager.heading()) return true;
      gestures.record(state.position, state.first.scroller);
      return false;
    },
    stop: gestures.stop,
  };
}
