// The README's pinned cards in GSAP's own idiom: CSS fixes them, and each page has one timeline for all its cards.
import { gsap } from "gsap";
import { ScrollTrigger } from "gsap/ScrollTrigger";
import { useLayoutEffect } from "react";
import { stage, times } from "../stage.js";
import { pinnedStyle } from "./pinned.js";

gsap.registerPlugin(ScrollTrigger);

const css = ".grid>*{position:fixed;left:50%;top:50%;transform:translate(-50%,-50%)}";

stage(function Story({ pages, cards }) {
  useLayoutEffect(() => {
    const context = gsap.context(() => {
      for (const trigger of gsap.utils.toArray<HTMLElement>(".page")) {
        const pins = trigger.querySelectorAll(".grid > *");
        const scrollTrigger = { trigger, start: "top bottom", end: "bottom top", scrub: true };
        // `autoAlpha` also hides the pins of other pages, which would otherwise take the clicks.
        gsap
          .timeline({ scrollTrigger, defaults: { ease: "none" } })
          .from(pins, { autoAlpha: 0 })
          .to(pins, { autoAlpha: 0, y: -200 });
      }
    });
    return () => context.revert();
  }, []);
  return (
    <>
      <style>{css}</style>
      {times(pages, (page) => (
        <div key={page} className="page">
          <div className="grid">
            {times(cards, (card) => (
              <div key={card} style={pinnedStyle(card, cards)}>
                {card}
              </div>
            ))}
          </div>
        </div>
      ))}
    </>
  );
});
