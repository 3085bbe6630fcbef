// One hook for each page, and the slim `m` components that the guide to bundle size recommends.
import { domAnimation, LazyMotion, m, useScroll, useTransform } from "framer-motion";
import { useRef, type ReactElement } from "react";
import { stage, times } from "../stage.js";

function Page({ cards }: { cards: number }): ReactElement {
  const target = useRef<HTMLDivElement>(null);
  const { scrollYProgress } = useScroll({ target, offset: ["start end", "end start"] });
  const opacity = useTransform(scrollYProgress, [0, 0.5, 1], [0, 1, 0]);
  // Unlike `y`, a whole transform can be handed to the browser.
  const transform = useTransform(scrollYProgress, [0, 1], ["translateY(100px)", "translateY(-100px)"]);
  return (
    <div ref={target} className="page">
      <div className="grid">
        {times(cards, (card) => (
          <m.div key={card} style={{ opacity, transform }}>
            {card}
          </m.div>
        ))}
      </div>
    </div>
  );
}

stage(({ pages, cards }) => (
  <LazyMotion features={domAnimation}>
    {times(pages, (page) => (
      <Page key={page} cards={cards} />
    ))}
  </LazyMotion>
));
