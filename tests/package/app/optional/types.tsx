// The entry points that need an optional peer.
import { motion, useMotionValue } from "framer-motion";
import { Animator, Fade } from "scrollreel";
import * as deck from "scrollreel/deck";
import { useMotionProgress } from "scrollreel/motion";
import * as pixi from "scrollreel/pixi";
import type { None, Untyped } from "../src/types.js";

export function Talk() {
  return (
    <deck.Deck autoPlay>
      <deck.Slide duration={4000} notes="Smile">
        <motion.p style={{ opacity: useMotionProgress("in") }} />
        <Animator progress={useMotionValue(0)} animation={Fade()} />
        <deck.Step>One</deck.Step>
      </deck.Slide>
    </deck.Deck>
  );
}

// @ts-expect-error no such mode
export const refused = <deck.Deck mode="cinema" />;
export type AllTyped = None<Untyped<typeof deck> | Untyped<typeof pixi>>;
