import type { Player } from "../model/player.js";

/** Media elements round the times that they are given. */
const SLACK_MS = 1;

/** The times of a recording as places in a deck, and the other way. */
export interface Recording {
  /** The deck's beat. */
  beat(): number;
  /** Whether the deck is at a wait that stops the recording. A final one does not, so that it is played out. */
  isWaiting(): boolean;
  /** Whether the recording has moved since the two last agreed. */
  hasDrifted(): boolean;
  /** Whether the deck moved last, and so is the one to trust when the schedule changes. */
  deckLeads(): boolean;
  seekToDeck(): void;
  /** Moves the deck to the recording's time. Only a jump takes it past a wait. */
  moveDeck(how: "jump" | "play"): void;
}

export function createRecording(player: Player, media: HTMLMediaElement): Recording {
  const { getState } = player.store;
  let agreedSeconds = media.currentTime;
  let deckLeads = false;

  const beat = (): number => getState().schedule.beatOf(getState());
  const differsFrom = (seconds: number): boolean => Math.abs(media.currentTime - seconds) * 1000 > SLACK_MS;

  function isWaiting(): boolean {
    const { beats } = getState().schedule;
    return beats[beat()] === Infinity && beat() < beats.length - 1;
  }

  function seekToDeck(): void {
    const seconds = (getState().schedule.recording.startOf(beat()) + player.within.get()) / 1000;
    if (differsFrom(seconds)) media.currentTime = seconds;
    agreedSeconds = media.currentTime;
    deckLeads = true;
  }

  function moveDeck(how: "jump" | "play"): void {
    const { schedule, current } = getState();
    if (!current) return;
    agreedSeconds = media.currentTime;
    deckLeads = false;
    const ms = agreedSeconds * 1000;
    const due = Math.max(0, schedule.recording.stepAt(ms + SLACK_MS));
    const to = how === "jump" ? due : Math.min(due, schedule.timeline.nextWait(beat()));
    player.go({ ...schedule.positionOf(to), within: ms - schedule.recording.startOf(to) }, "clock");
    if (!isWaiting()) return;
    media.pause();
    seekToDeck();
  }

  return {
    beat,
    isWaiting,
    seekToDeck,
    moveDeck,
    hasDrifted: () => differsFrom(agreedSeconds),
    deckLeads: () => deckLeads,
  };
}
