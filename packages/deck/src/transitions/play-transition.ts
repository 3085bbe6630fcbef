import { animate } from "framer-motion";
import { combine, reducedMotion, type Cleanup } from "@scrollreel/dom/internal";
import type { DeckModel } from "../model/deck-model.js";
import type { SlideRecord } from "../model/slide-record.js";
import { isRightToLeft } from "../page/direction.js";
import { poseStyles } from "./pose.js";
import { movePair, sharedPairs, type SharedPair } from "./shared-elements.js";
import { FADE, resolveTransition, type CustomTransition, type SlideTransition } from "./transition.js";

const TIMING = { duration: 0.5, ease: [0.4, 0, 0.2, 1] } as const;

/** Keeps a slide's style in step with its offset, from this moment, so that no frame shows it out of place. */
function styleByOffset({ sheet, offset }: SlideRecord, transition: CustomTransition): Cleanup {
  const styleAt = poseStyles(transition);
  let written: string[] = [];
  function write(style: Record<string, string>): void {
    for (const property of written) if (!(property in style)) sheet?.style.removeProperty(property);
    for (const [property, value] of Object.entries(style)) sheet?.style.setProperty(property, value);
    written = Object.keys(style);
  }
  write(styleAt(offset.get()));
  return combine(
    offset.on("change", (value) => write(styleAt(value))),
    () => write({}),
  );
}

/** Moves shared elements as the arriving slide's offset goes to 0. */
function moveByOffset({ offset }: SlideRecord, pairs: SharedPair[]): Cleanup {
  const moves = pairs.flatMap(movePair);
  const from = offset.get();
  function seek(progress: number): void {
    for (const move of moves) move.seek(progress);
  }
  seek(0);
  return combine(
    offset.on("change", (value) => seek(from === 0 ? 1 : 1 - value / from)),
    ...moves.map((move) => move.end),
  );
}

/** Starts the transition that is due, from wherever the one before has got to. Returns how to end it. */
export function playTransition(deck: DeckModel, fallback: SlideTransition, endPrevious?: Cleanup): Cleanup | undefined {
  const { player, slideWindow, root } = deck;
  const { current, direction } = player.store.getState();
  const leaving = slideWindow.leaving();
  const isCalm = reducedMotion.get();
  const pairs = !isCalm && leaving?.sheet && current?.sheet ? sharedPairs(leaving.sheet, current.sheet) : [];
  endPrevious?.();
  if (!current || !leaving || !root) return undefined;

  // The later slide owns the transition between two, so that going back undoes it.
  const named = (direction > 0 ? current : leaving).transition ?? fallback;
  const asked = resolveTransition(named, named === "slide" && isRightToLeft(root));
  if (!asked) {
    slideWindow.endExit();
    return undefined;
  }
  const look = isCalm || pairs.length > 0 ? FADE : asked;
  const timing = asked.transition ?? TIMING;
  function onComplete(): void {
    if (slideWindow.leaving() === leaving) slideWindow.endExit();
  }
  const styles = [styleByOffset(current, look), styleByOffset(leaving, look), moveByOffset(current, pairs)];
  let stop: Cleanup | undefined = combine(
    animate(current.offset, 0, timing).stop,
    animate(leaving.offset, direction, { ...timing, onComplete }).stop,
    // When another change of slide cuts in, it is that one that ends this, having seen how far it got.
    leaving.view.subscribe(() => {
      if (!slideWindow.leaving()) end();
    }),
    ...styles,
  );
  function end(): void {
    const running = stop;
    stop = undefined;
    running?.();
  }
  return end;
}
