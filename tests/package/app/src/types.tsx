// Type-checked against the installed package, and never run.
import { useRef, type CSSProperties } from "react";
import * as main from "scrollreel";
import { Animator, batch, Draw, Fade, ImageSequence, Scene, ScrollContainer, ScrollPage, Sprite } from "scrollreel";
import type { Animation, ScrollContainerElement, Style } from "scrollreel";
import * as compat from "scrollreel/compat";
import * as core from "scrollreel/core";
import * as dom from "scrollreel/dom";

const typed: CSSProperties = { color: "red", marginTop: 4 };
export const fromReact: Animation = { in: { style: typed } };

// As they are written for react-scroll-motion.
const spin: Style = { transform: (p: number) => `rotate(${p * 360}deg)`, left: "50%", "--glow": 1 };
export const Spin = (cycles: number): Animation => ({
  in: { style: { transform: (p) => `rotate(${p * 360 * cycles}deg)`, opacity: (p) => p } },
  out: { style: spin },
});

export function Accepted() {
  const story = useRef<ScrollContainerElement>(null);
  const scroller = useRef<HTMLDivElement>(null);
  const path = useRef<SVGPathElement>(null);
  return (
    <ScrollContainer
      ref={story}
      snap="mandatory"
      scrollParent={scroller}
      onClick={() => story.current?.scrollToPage(1)}
    >
      <ScrollPage page={0} hold={2} debugBorder>
        <Animator
          as="path"
          ref={path}
          d="M0 0h9"
          animation={Draw()}
          onClick={(e) => e.currentTarget.getTotalLength()}
        />
        <Animator as="a" href="#top" animation={batch(Fade(), Spin(2), fromReact)} />
        <Animator
          progress={0.5}
          animation={{ hold: { style: { opacity: [0, 1] }, range: [0, 0.5], easing: "ease" } }}
        />
        <Scene as="section" start="20%" clamp />
        <Sprite src="/knight.json" clip="run" alt="" />
        <ImageSequence src="/reel.json" progress="hold" alt="" />
      </ScrollPage>
    </ScrollContainer>
  );
}

export const refused = [
  // @ts-expect-error an Animator needs an animation
  () => <Animator />,
  // @ts-expect-error a div has no path data
  () => <Animator d="M0 0h9" animation={Draw()} />,
  // @ts-expect-error no such phase
  () => <Animator progress="middle" animation={Fade()} />,
  // @ts-expect-error no such easing
  () => <Animator animation={{ in: { easing: "easeInWobble" } }} />,
  // @ts-expect-error a preset must be called
  () => <Animator animation={Fade} />,
  // @ts-expect-error no such snap
  () => <ScrollContainer snap="always" />,
  // @ts-expect-error a picture needs alt
  () => <Sprite src="/knight.json" />,
  // @ts-expect-error a range has two ends
  (): Animation => ({ in: { range: [0] } }),
  // @ts-expect-error opacities are numbers
  () => Fade("0"),
];

/** The exports whose type the compiler gave up on. */
export type Untyped<Module> = { [Name in keyof Module]: 0 extends 1 & Module[Name] ? Name : never }[keyof Module];
export type None<Names extends never> = Names;
export type AllTyped = None<Untyped<typeof main> | Untyped<typeof core> | Untyped<typeof dom> | Untyped<typeof compat>>;

// An editor completes the names that a style's type lists, and any other name is still accepted.
type Listed = keyof { [Name in keyof Style as string extends Name ? never : Name]: true };
export const completed: Listed[] = ["backgroundColor", "clipPath", "y"];
export const anyName: Style = { "--angle": ["0deg", "90deg"], notInAnyTyping: [0, 1] };
