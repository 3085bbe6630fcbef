import type { Cleanup } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import type { Channel } from "./link.js";

/** Either window blacks out both, and a window that joins a black one turns black. */
export function shareBlackout({ screen }: DeckModel, channel: Channel): Cleanup {
  let shared = false;
  channel.onmessage = ({ data }: MessageEvent<boolean | "joined">) => {
    if (data !== "joined") {
      shared = data;
      screen.setState({ blackout: data });
    } else if (screen.getState().blackout) {
      channel.postMessage(true);
    }
  };
  channel.postMessage("joined");
  return screen.subscribe(({ blackout }) => {
    if (blackout === shared) return;
    shared = blackout;
    channel.postMessage(blackout);
  });
}
