import { batch, Fade, Move } from "scrollreel/core";
import { Animator, ScrollContainer, ScrollPage } from "scrollreel/css";
import { stage, times } from "../stage.js";

const animation = batch(Fade(), Move());

stage(({ pages, cards }) => (
  <ScrollContainer>
    {times(pages, (page) => (
      <ScrollPage key={page}>
        <div className="grid">
          {times(cards, (card) => (
            <Animator key={card} animation={animation}>
              {card}
            </Animator>
          ))}
        </div>
      </ScrollPage>
    ))}
  </ScrollContainer>
));
