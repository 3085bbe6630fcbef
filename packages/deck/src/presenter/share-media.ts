import { warnOnce } from "@scrollreel/core/internal";
import { listen, type Cleanup } from "@scrollreel/dom/internal";
import { MIRRORED_MEDIA } from "../media/slide-media.js";
import type { DeckModel } from "../model/deck-model.js";
import type { Channel } from "./link.js";

// The audience's window plays the media on a slide and reports on them. The presenter's has muted copies, which follow
// those reports, and whose controls send requests.

interface MediaState {
  paused?: boolean;
  seconds?: number;
  rate?: number;
}

interface MediaMessage extends MediaState {
  slide: number;
  /** Which of the slide's media it is about. */
  index: number;
}

/** How far a copy that plays may be from the original. Seeking more often would make it stutter. */
const DRIFT_SECONDS = 0.4;
/** Media elements round the times that they are given. */
const ROUNDING_SECONDS = 0.05;

function mediaOnShow({ player }: DeckModel): HTMLMediaElement[] {
  return Array.from(player.store.getState().current?.sheet?.querySelectorAll<HTMLMediaElement>(MIRRORED_MEDIA) ?? []);
}

function send(deck: DeckModel, channel: Channel, media: HTMLMediaElement, state: MediaState): void {
  const index = mediaOnShow(deck).indexOf(media);
  const { slide } = deck.player.store.getState();
  if (index >= 0) channel.postMessage({ ...state, slide, index } satisfies MediaMessage);
}

function receive(deck: DeckModel, channel: Channel, apply: (media: HTMLMediaElement, state: MediaState) => void): void {
  channel.onmessage = ({ data }: MessageEvent<MediaMessage>) => {
    const media = mediaOnShow(deck)[data.index];
    if (media && data.slide === deck.player.store.getState().slide) apply(media, data);
  };
}

export function serveMedia(deck: DeckModel, root: HTMLElement, channel: Channel): Cleanup {
  function report(media: HTMLMediaElement): void {
    send(deck, channel, media, { paused: media.paused, seconds: media.currentTime, rate: media.playbackRate });
  }
  function onRefused(media: HTMLMediaElement, error: DOMException): void {
    report(media);
    if (process.env.NODE_ENV !== "production" && error.name === "NotAllowedError") {
      warnOnce("the browser refused to play sound in the audience's window. Click in that window once.");
    }
  }
  receive(deck, channel, (media, { paused, seconds, rate }) => {
    if (seconds !== undefined) media.currentTime = seconds;
    if (rate !== undefined) media.playbackRate = rate;
    if (paused === true) media.pause();
    if (paused === false) media.play().catch((error: DOMException) => onRefused(media, error));
  });
  const onEvent = ({ target }: Event): void => report(target as HTMLMediaElement);
  return listen(root, "play pause timeupdate ratechange", onEvent, { capture: true });
}

function followReport(media: HTMLMediaElement, known: Required<MediaState>, report: MediaState): void {
  const { paused = known.paused, seconds = media.currentTime, rate = known.rate } = report;
  known.paused = paused;
  known.rate = rate;
  media.playbackRate = rate;
  if (!media.seeking && Math.abs(media.currentTime - seconds) > (paused ? ROUNDING_SECONDS : DRIFT_SECONDS)) {
    known.seconds = seconds;
    media.currentTime = seconds;
  }
  if (paused) media.pause();
  // A copy that has ended first would start again.
  else if (!media.ended) media.play().catch(() => {});
}

/** What the presenter changed, if an event was neither caused by a report nor by the copy reaching its end. */
function requestFor(type: string, media: HTMLMediaElement, known: Required<MediaState>): MediaState | undefined {
  const { paused, currentTime, playbackRate } = media;
  if (type === "ratechange") return playbackRate === known.rate ? undefined : { rate: playbackRate };
  if (type !== "seeking") return paused === known.paused || media.ended ? undefined : { paused };
  const hasLooped = media.loop && currentTime < ROUNDING_SECONDS;
  return hasLooped || Math.abs(currentTime - known.seconds) < ROUNDING_SECONDS ? undefined : { seconds: currentTime };
}

export function mirrorMedia(deck: DeckModel, root: HTMLElement, channel: Channel): Cleanup {
  /** What both windows last knew. `seconds` is where a copy was last made to seek. */
  const states = new WeakMap<HTMLMediaElement, Required<MediaState>>();
  function stateOf(media: HTMLMediaElement): Required<MediaState> {
    const known = states.get(media) ?? { paused: true, seconds: -1, rate: 1 };
    states.set(media, known);
    return known;
  }
  function onEvent({ type, target }: Event): void {
    const media = target as HTMLMediaElement;
    const request = requestFor(type, media, stateOf(media));
    if (!request) return;
    Object.assign(stateOf(media), request);
    // The overview stops this window's media, but the audience does not see it.
    if (!deck.screen.getState().overview) send(deck, channel, media, request);
  }
  receive(deck, channel, (media, report) => followReport(media, stateOf(media), report));
  return listen(root, "play pause seeking ratechange", onEvent, { capture: true });
}
