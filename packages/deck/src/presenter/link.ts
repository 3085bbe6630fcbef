import type { Player, Target } from "../model/player.js";

/** The part of a BroadcastChannel that a link uses. */
export interface Channel {
  postMessage(message: unknown): void;
  onmessage: ((event: MessageEvent) => void) | null;
}

interface Report extends Target {
  /** Commands so far in either window, then the clock's moves since the last of them. The later report wins. */
  stamp: [commands: number, ticks: number];
  direction: 1 | -1;
}

/**
 * Keeps two windows in step. Both run their clocks, since either may be hidden or closed. They report places and not
 * moves, so a slide that ends in both at once still advances once.
 */
export function link(player: Player, channel: Channel, winsTies: boolean): () => void {
  let stamp: Report["stamp"] = [0, 0];

  function report(next: Report["stamp"]): void {
    stamp = next;
    const { slide, step, playing, direction } = player.store.getState();
    channel.postMessage({ slide, step, playing, direction, stamp, within: player.within.get() } satisfies Report);
  }

  channel.onmessage = ({ data }: MessageEvent<Report | "hello">) => {
    if (data === "hello") {
      player.countTime();
      return report([stamp[0] + 1, 0]);
    }
    if (!Array.isArray(data?.stamp)) return;
    const lead = data.stamp[0] - stamp[0] || data.stamp[1] - stamp[1];
    if (lead < 0 || (!lead && winsTies)) return;
    stamp = data.stamp;
    player.go(data, "peer", data.direction);
  };
  channel.postMessage("hello");

  const stop = player.store.subscribe(({ cause }) => {
    if (cause === "clock") report([stamp[0], stamp[1] + 1]);
    else if (cause !== "peer" && cause !== "content") report([stamp[0] + 1, 0]);
  });
  return () => {
    channel.onmessage = null;
    stop();
  };
}
