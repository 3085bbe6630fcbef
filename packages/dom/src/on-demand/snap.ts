// Brings the reader to rest on a page after a scroll, and keeps them on it through a change of layout. It loads on demand.
import { between, clamp } from "@scrollreel/core/internal";
import {
  CAPTURE,
  combine,
  isLenisScrolling,
  listen,
  measureNow,
  measuredMembers,
  onReaderInput,
  placeInHold,
  revealing,
  type GroupState,
  type Layout,
  type MeasuredMember,
  type Pager,
  type PageTarget,
  type SceneGroup,
  type Snap,
  type Snapper,
} from "./engine.js";

/** A place in a story, which outlives a change of layout. */
interface StoryPlace {
  page: number;
  /** How far through the page's hold, from 0 to 1. */
  share: number;
}

interface Gesture {
  /** Where it ended. */
  position: number;
  /** The direction of its last movement. */
  forward: boolean;
  /** Its whole length, in pixels. */
  travel: number;
}

interface SnapPoint extends StoryPlace {
  position: number;
  layout: Layout;
  /** The reader may also stay anywhere between this and the next. */
  free: boolean;
}

/** Screens within which a snap point is close. */
const PROXIMITY = 0.3;
/** Scroll positions are rounded to device pixels, so this close is there. */
const SLACK_PX = 1.5;

/** The place of a position that is in some page's hold. */
function placeAt(pages: readonly MeasuredMember[], position: number): StoryPlace | undefined {
  const page = pages.findIndex(({ layout }) => position < layout.marks.outStart + SLACK_PX);
  const marks = pages[page]?.layout.marks;
  if (!marks || position < marks.inEnd - SLACK_PX) return undefined;
  return { page, share: position > marks.inEnd + SLACK_PX ? between(position, marks.inEnd, marks.outStart) : 0 };
}

/** The two ends of a page's hold, and its stops. A hold without stops does not snap. */
function snapPointsOf({ layout, stops }: MeasuredMember, page: number): SnapPoint[] {
  const named = Object.values(stops ?? {}).map((share) => clamp(share));
  const shares = [0, ...named.sort((a, b) => a - b), 1];
  return shares.map((share) => {
    const free = named.length === 0 && share === 0;
    return { page, share, layout, position: placeInHold(layout, share).position, free };
  });
}

/** The snap points on either side of a position from which snap moves on. Nothing outside the story does. */
function snapPointsAround(
  pages: readonly MeasuredMember[],
  position: number,
): [before: SnapPoint, after: SnapPoint] | undefined {
  const points = pages.flatMap(snapPointsOf);
  const next = points.findIndex((point) => point.position + SLACK_PX > position);
  const [before, after] = [points[next - 1], points[next]];
  if (!before || !after || before.free || position > after.position - SLACK_PX) return undefined;
  const blockBetween = after.layout.top - before.layout.marks.outEnd > SLACK_PX;
  return blockBetween ? undefined : [before, after];
}

/** Where snap takes a scroll that has ended, if anywhere. */
function snapTarget(snap: Snap, pages: readonly MeasuredMember[], gesture: Gesture): StoryPlace | undefined {
  const around = snap === "none" ? undefined : snapPointsAround(pages, gesture.position);
  if (!around) return undefined;
  const [before, after] = around;
  const [ahead, behind] = gesture.forward ? [after, before] : [before, after];
  const close = after.layout.screen * PROXIMITY;
  const isClose = (point: SnapPoint): boolean => Math.abs(point.position - gesture.position) < close;
  if (snap === "mandatory" || isClose(ahead)) return ahead;
  // Turning back is only for a long throw that overshot a little. After a short one it would trap the reader.
  return isClose(behind) && gesture.travel > 2 * close ? behind : undefined;
}

interface Gestures {
  /** Takes the position after each update. */
  record(position: number, scroller: Element): void;
  /** Whether the reader has scrolled since the last gesture ended. */
  isUnderWay(): boolean;
  stop(): void;
}

/** A scroll has ended after this long without movement. WebKit has no `scrollend`. */
const SCROLL_END_MS = 150;

/** Tells when the reader has finished scrolling. A scroll to a link's or the focus's target is no gesture. */
function watchGestures(view: Window, onEnd: (gesture: Gesture) => void): Gestures {
  let last: { position: number; scroller: Element } | undefined;
  let gesture: Gesture | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** A finger on the glass, or a mouse on the scrollbar, has not finished scrolling however long it rests. */
  let pressed = false;

  function end(): void {
    if (last && isLenisScrolling(last.scroller)) return awaitEnd();
    const ended = gesture;
    gesture = undefined;
    if (ended) onEnd(ended);
  }

  function awaitEnd(): void {
    clearTimeout(timer);
    if (gesture && !pressed) timer = setTimeout(end, SCROLL_END_MS);
  }

  function setPressed(now: boolean): void {
    pressed = now;
    awaitEnd();
  }

  function forget(): void {
    gesture = undefined;
    clearTimeout(timer);
  }

  const stop = combine(
    // A wheel or a key also means that the press is over, should its end have gone unheard.
    onReaderInput(view, ({ type }) => setPressed(type === "mousedown" || type === "touchstart")),
    listen(view, "mouseup touchend touchcancel", () => setPressed(false), CAPTURE),
    revealing.subscribe(forget),
    forget,
  );
  return {
    record(position, scroller) {
      const moved = position - (last?.position ?? position);
      last = { position, scroller };
      if (moved === 0 || revealing.get()) return;
      gesture = { position, forward: moved > 0, travel: (gesture?.travel ?? 0) + Math.abs(moved) };
      awaitEnd();
    },
    isUnderWay: () => gesture !== undefined,
    stop,
  };
}

/** `start` is the state from before this module had loaded, so that a scroll meanwhile is not missed. */
export function createSnapper(
  view: Window,
  pages: SceneGroup,
  pager: Pager,
  mode: () => Snap,
  start: GroupState,
): Snapper {
  const gestures = watchGestures(view, (gesture) => {
    measureNow();
    const target = pager.heading() ? undefined : snapTarget(mode(), measuredMembers(pages), gesture);
    if (target) pager.go(target);
  });
  let previous: GroupState | undefined;
  let restoring: PageTarget | undefined;

  gestures.record(start.position, start.first.scroller);

  /** Where the reader was, if a change of layout has taken them from there. */
  function lostPlace(before: GroupState, now: GroupState): PageTarget | undefined {
    if (before.first.screen !== now.first.screen) return pager.heading() ?? placeAt(before.members, before.position);
    if (mode() !== "mandatory" || gestures.isUnderWay() || pager.heading()) return undefined;
    const moved = now.members.some(({ layout }, index) => layout.top !== before.members[index]?.layout.top);
    const stranded = moved && now.members.length === before.members.length && !placeAt(now.members, now.position);
    return stranded ? placeAt(before.members, before.position) : undefined;
  }

  return {
    update(state) {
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
