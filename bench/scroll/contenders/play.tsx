// Cards that wait to play their entrance, below the stretch that is scrolled. `?plain` has the same without Scrollreel.
import { Animator, FadeIn } from "scrollreel";
import { stage, times } from "../stage.js";

const animation = FadeIn();
const plain = location.search === "?plain";

stage(({ pages, cards }) => (
  <>
    <div style={{ height: "600vh" }} />
    {times(pages, (page) => (
      <div key={page} className="grid">
        {times(cards, (card) =>
          plain ? (
            <div key={card}>{card}</div>
          ) : (
            <Animator key={card} play animation={animation}>
              {card}
            </Animator>
          ),
        )}
      </div>
    ))}
  </>
));
