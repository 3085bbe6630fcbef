import { clamp, reportOnce } from "@scrollreel/core/internal";
import { measuredMembers, type MeasuredMember, type SceneGroup } from "../scroll/group.js";
import { glide, type Destination, type Glide } from "./glide.js";
import { positionInHold } from "./rests.js";

export interface PageTarget {
  /** An index out of range means the nearest page. */
  page: number;
  /** How far through the page's hold, from 0 to 1. Default: 0. */
  share?: number;
  /** The name of a stop, in place of `share`. */
  stop?: string;
}

/** Moves the reader among a story's pages, one move at a time. */
export interface Pager {
  go(target: PageTarget, instant?: boolean): void;
  /** The target of the move that is under way, if any. */
  heading(): PageTarget | undefined;
  stop(): void;
}

function shareOf({ stops }: MeasuredMember, { page, share = 0, stop }: PageTarget): number {
  if (stop === undefined) return share;
  const named = Object.entries(stops ?? {}).find(([name]) => name === stop);
  if (process.env.NODE_ENV !== "production" && !named) {
    const names = Object.keys(stops ?? {}).map((name) => `"${name}"`);
    const remedy = names.length > 0 ? `Use one of ${names.join(", ")}.` : "Name it in that page's stops.";
    reportOnce(`page ${page} has no stop "${stop}". ${remedy}`);
  }
  return named ? named[1] : 0;
}

function destinationOf(pages: SceneGroup, target: PageTarget): Destination | undefined {
  const members = measuredMembers(pages);
  const member = members[Math.floor(clamp(target.page, 0, members.length - 1))];
  return member && { layout: member.layout, position: positionInHold(member.layout, shareOf(member, target)) };
}

export function createPager(pages: SceneGroup): Pager {
  let move: { target: PageTarget; glide: Glide } | undefined;
  return {
    go(target, instant = false) {
      move?.glide.stop();
      move = { target, glide: glide(() => destinationOf(pages, target), instant) };
    },
    heading: () => (move?.glide.isRunning() ? move.target : undefined),
    stop: () => move?.glide.stop(),
  };
}
