import { Animator, batch, Fade, Move, ScrollContainer, ScrollPage } from "react-scroll-motion";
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
