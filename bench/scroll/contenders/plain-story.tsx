import type { ReactElement } from "react";
import { times, type Size } from "../stage.js";

/** The markup alone, for contenders that animate it from outside React. */
export function PlainStory({ pages, cards }: Size): ReactElement[] {
  return times(pages, (page) => (
    <div key={page} className="page">
      <div className="grid">
        {times(cards, (card) => (
          <div key={card}>{card}</div>
        ))}
      </div>
    </div>
  ));
}
