import { gsap } from "gsap";
import { ScrollTrigger } from "gsap/ScrollTrigger";
import { useLayoutEffect } from "react";
import { stage } from "../stage.js";
import { PlainStory } from "./plain-story.js";

gsap.registerPlugin(ScrollTrigger);

stage(function Story(size) {
  useLayoutEffect(() => {
    const context = gsap.context(() => {
      for (const trigger of gsap.utils.toArray<HTMLElement>(".page")) {
        const cards = trigger.querySelectorAll(".grid > *");
        const scrollTrigger = { trigger, start: "top bottom", end: "bottom top", scrub: true };
        gsap
          .timeline({ scrollTrigger, defaults: { ease: "none" } })
          .from(cards, { opacity: 0, y: 100 })
          .to(cards, { opacity: 0, y: -100 });
      }
    });
    return () => context.revert();
  }, []);
  return <PlainStory {...size} />;
});
