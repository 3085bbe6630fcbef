import { combine, type Cleanup } from "@scrollreel/dom/internal";
import type { Player, Target } from "../model/player.js";

/** The part of a BroadcastChannel that the windows use. */
export interface Channel {
  postMessage(message: unknown): void;
  onmessage: ((event: MessageEvent) => void) | null;
}

/** Orders reports. The later one wins. */
interface Stamp {
  /** Commands so far in either window. */
  commands: number;
  /** The clock's moves since the last command. */
  ticks: number;
}

interface Report extends Target {
  stamp: Stamp;
  direction: 1 | -1;
  /** Whether it answers a window's "hello". */
  isAnswer: boolean;
}

function compare(a: Stamp, b: Stamp): number {
  return a.commands === b.commands ? a.ticks - b.ticks : a.commands - b.commands;
}

/**
 * Keeps two windows in step. Both run their clocks, since either may be hidden or closed. They report places and not
 * moves, so a slide that ends in both at once still advances once.
 */
export function link(player: Player, channel: Channel, winsTies: boolean): Cleanup {
  let stamp: Stamp = { commands: 0, ticks: 0 };
  /** Until this window has heard where the other is: what was asked of it, to be done again from there. */
  let earlyCommands: (() => void)[] | undefined = [];

  function report(isAnswer: boolean): void {
    const { slide, step, playing, direction } = player.store.getState();
    const within = player.within.get();
    channel.postMessage({ slide, step, playing, direction, within, stamp, isAnswer } satisfies Report);
  }

  function adopt(theirs: Report): void {
    stamp = theirs.stamp;
    player.go(theirs, "peer", theirs.direction);
  }

  function onReport(theirs: Report): void {
    if (!earlyCommands) {
      const lead = compare(theirs.stamp, stamp);
      if (lead > 0 || (lead === 0 && !winsTies)) adopt(theirs);
    } else if (theirs.isAnswer) {
      const commands = earlyCommands;
      earlyCommands = undefined;
      adopt(theirs);
      for (const repeat of commands) repeat();
    }
  }

  channel.onmessage = ({ data }: MessageEvent<Report | "hello" | null>) => {
    if (data === "hello") {
      earlyCommands = undefined;
      player.countTime();
      report(true);
    } else if (data?.stamp) {
      onReport(data);
    }
  };
  channel.postMessage("hello");

  return combine(
    player.onCommand((repeat) => earlyCommands?.push(repeat)),
    player.store.subscribe(({ cause }) => {
      if (cause === "peer" || cause === "content") return;
      stamp = cause === "clock" ? { ...stamp, ticks: stamp.ticks + 1 } : { commands: stamp.commands + 1, ticks: 0 };
      if (!earlyCommands) report(false);
    }),
    () => {
      channel.onmessage = null;
    },
  );
}
