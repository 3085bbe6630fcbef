import { Animator, batch, Fade, Move, ScrollContainer, ScrollPage } from "scrollreel";
import { stage, times } from "../stage.js";

const animation = batch(Fade(), Move());
const driver = location.search === "?script" ? "script" : undefined;

stage(({ pages, cards }) => (
  <ScrollContainer driver={driver}>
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
