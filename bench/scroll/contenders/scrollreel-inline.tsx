// As the README writes it: each Animator makes its own animation while it renders.
import { Animator, batch, Fade, MoveOut, ScrollContainer, ScrollPage, Sticky } from "scrollreel";
import { stage, times } from "../stage.js";
import { pinnedStyle } from "./pinned.js";

stage(({ pages, cards }) => (
  <ScrollContainer>
    {times(pages, (page) => (
      <ScrollPage key={page}>
        <div className="grid">
          {times(cards, (card) => (
            <Animator key={card} animation={batch(Fade(), Sticky(), MoveOut(0, -200))} style={pinnedStyle(card, cards)}>
              {card}
            </Animator>
          ))}
        </div>
      </ScrollPage>
    ))}
  </ScrollContainer>
));
