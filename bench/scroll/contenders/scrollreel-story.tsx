import type { ComponentType, ReactElement, ReactNode } from "react";
import { batch, Fade, Move, type Animation } from "scrollreel/core";
import { times, type Size } from "../stage.js";

interface Components {
  ScrollPage: ComponentType<{ children?: ReactNode }>;
  Animator: ComponentType<{ animation: Animation; children?: ReactNode }>;
}

const animation = batch(Fade(), Move());

/** The same pages, with the components of either entry point. */
export function pagesOf({ ScrollPage, Animator }: Components, { pages, cards }: Size): ReactElement[] {
  return times(pages, (page) => (
    <ScrollPage key={page}>
      <div className="grid">
        {times(cards, (card) => (
          <Animator key={card} animation={animation}>
            {card}
          </Animator>
        ))}
      </div>
    </ScrollPage>
  ));
}
