import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Clock } from "@scrollreel/core";
import { createPlayer } from "../src/model/player.js";
import { holdAt } from "../src/model/schedule.js";
import { createSlideRecord } from "../src/model/slide-record.js";
import { link } from "../src/presenter/link.js";

/** A playing deck whose slides have these beats, and a way to let its time pass. */
function deckOf(slides: number[][], loop = false) {
  let pending = 0;
  let wake: (() => void) | undefined;
  const clock: Clock = (onWake) => {
    wake = onWake;
    pending = 0;
    const elapsed = () => [pending, (pending = 0)][0];
    return { elapsed, wakeIn() {}, stop: () => (wake = undefined) };
  };
  const player = createPlayer(clock, true);
  const records = slides.map((beats) =>
    Object.assign(createSlideRecord(), { steps: beats.slice(0, -1), duration: beats.at(-1) }),
  );
  player.setSlides(records, loop);
  player.setClocked(true);
  return {
    ...player,
    place: () => [player.store.getState().slide, player.store.getState().step],
    pass(ms: number) {
      pending += ms;
      wake?.();
    },
  };
}

const beat = fc.oneof({ weight: 4, arbitrary: fc.integer({ min: 1, max: 50 }) }, fc.constant(Infinity));
const slidesOf = fc.array(fc.array(beat, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 });
const action = fc.oneof(fc.integer({ min: 1, max: 120 }), fc.constantFrom("next", "previous", "pause", "play"));

test("a deck does what counting off its beats a millisecond at a time does", () => {
  fc.assert(
    fc.property(slidesOf, fc.boolean(), fc.array(action, { maxLength: 30 }), (slides, loop, actions) => {
      const deck = deckOf(slides, loop);
      const beats = slides.flatMap((own, slide) => own.map((ms, step) => ({ ms, place: [slide, step] })));
      let [at, spent, playing] = [0, 0, true];
      const move = (by: number) => {
        if (!loop && !beats[at + by]) return false;
        [at, spent] = [(at + by + beats.length) % beats.length, 0];
        return true;
      };
      for (const act of actions) {
        if (typeof act === "number") {
          deck.pass(act);
          for (let ms = 0; ms < act && playing; ms++) if (++spent >= beats[at].ms) playing = move(1);
        } else if (act === "next" || act === "previous") {
          deck.stepBy(act === "next" ? 1 : -1);
          const [slide] = beats[at].place;
          move(act === "next" ? 1 : -1);
          // Going back, a deck that plays does not stop where its clock would undo the move.
          const isTimedStep = () => beats[at].ms < Infinity && beats[at].place[1] < slides[slide].length - 1;
          const goesOn = () => act === "previous" && playing && beats[at].place[0] === slide && isTimedStep();
          while (goesOn() && move(-1));
        } else {
          deck.setPlaying((playing = act === "play"), "user");
          if (playing && spent >= beats[at].ms) at = spent = 0;
        }
        expect([deck.place(), deck.store.getState().playing]).toEqual([beats[at].place, playing]);
      }
    }),
  );
});

test("any numbers give a slide and step that exist", () => {
  fc.assert(
    fc.property(slidesOf, fc.double(), fc.double(), fc.double(), (slides, slide, step, within) => {
      const deck = deckOf(slides);
      deck.go({ slide, step, within }, "url");
      const [index, revealed] = deck.place();
      expect(slides[index][revealed]).toBeGreaterThan(0);
    }),
  );
});

test("hold spreads over a slide's time, or its steps, and is complete during a final wait", () => {
  expect(holdAt([1000, 3000], 1, 1000)).toBe(0.5);
  expect([0, 1, 2].map((step) => holdAt([Infinity, Infinity, Infinity], step, 0))).toEqual([0, 0.5, 1]);
  expect([holdAt([2000, Infinity], 0, 500), holdAt([2000, Infinity], 1, 0)]).toEqual([0.25, 1]);
  expect(holdAt([Infinity], 0, 0)).toBe(0);
});

describe("two linked windows", () => {
  function pair(slides: number[][], loop: boolean) {
    const decks = [deckOf(slides, loop), deckOf(slides, loop)];
    const inboxes: unknown[][] = [[], []];
    const channels = decks.map((deck, side) => {
      const channel = { onmessage: null, postMessage: (data) => inboxes[1 - side].push(data) };
      link(deck, channel, !side);
      return channel;
    });
    const deliver = (side: number) => inboxes[side].length && channels[side].onmessage({ data: inboxes[side].shift() });
    const settle = () => {
      while (inboxes.flat().length) [0, 1].forEach(deliver);
    };
    settle();
    return { decks, deliver, settle };
  }

  test("advance once when a slide ends in both, or in only one because the other is hidden", () => {
    const { decks, settle } = pair([[10], [10], [10], [10]], false);
    for (const deck of decks) deck.pass(10);
    settle();
    expect(decks.map((deck) => deck.place()[0])).toEqual([1, 1]);
    decks[1].pass(10);
    settle();
    expect(decks.map((deck) => deck.place()[0])).toEqual([2, 2]);
  });

  test("repeat what was asked of a window before it heard where the other was", () => {
    const slides = [[Infinity], [Infinity], [Infinity], [Infinity], [Infinity]];
    const [first, second] = [deckOf(slides), deckOf(slides)];
    const inTransit: (() => void)[] = [];
    const channels = [0, 1].map((side) => ({
      onmessage: null,
      postMessage: (data) =>
        channels[1 - side].onmessage && inTransit.push(() => channels[1 - side].onmessage({ data })),
    }));
    link(first, channels[0], true);
    first.go({ slide: 2, step: 0 }, "user");
    link(second, channels[1], false);
    for (const direction of [-1, 1, 1] as const) second.stepBy(direction);
    while (inTransit.length) inTransit.shift()();
    expect([first.place(), second.place()]).toEqual([
      [3, 0],
      [3, 0],
    ]);
  });

  test("agree in the end, however their commands, clocks and messages cross", () => {
    const events = fc.array(fc.tuple(fc.nat(1), fc.oneof(action, fc.constant("deliver"))), { maxLength: 40 });
    fc.assert(
      fc.property(slidesOf, fc.boolean(), events, (slides, loop, happenings) => {
        const { decks, deliver, settle } = pair(slides, loop);
        for (const [side, act] of happenings) {
          if (act === "deliver") deliver(side);
          else if (typeof act === "number") decks[side].pass(act);
          else if (act === "next" || act === "previous") decks[side].stepBy(act === "next" ? 1 : -1);
          else decks[side].setPlaying(act === "play", "user");
        }
        settle();
        const [first, second] = decks.map((deck) => [deck.place(), deck.store.getState().playing]);
        expect(first).toEqual(second);
      }),
    );
  });
});
