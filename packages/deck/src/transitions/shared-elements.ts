/** Two elements with the same `data-shared` name, on the slide that leaves and the one that arrives. */
export interface SharedPair {
  from: HTMLElement;
  to: HTMLElement;
  /** Where `from` is on the screen, which may be partway through an earlier transition. */
  start: DOMRect;
}

function sharedIn(sheet: HTMLElement): HTMLElement[] {
  const all = Array.from(sheet.querySelectorAll<HTMLElement>("[data-shared]"));
  return all.filter((element) => !element.closest("[data-deck-step=hidden]"));
}

export function sharedPairs(leaving: HTMLElement, arriving: HTMLElement): SharedPair[] {
  const byName = new Map(sharedIn(leaving).map((element) => [element.dataset.shared, element]));
  return sharedIn(arriving).flatMap((to) => {
    const from = byName.get(to.dataset.shared);
    return from ? [{ from, to, start: from.getBoundingClientRect() }] : [];
  });
}

export interface SharedMove {
  /** Puts the element this far, from 0 to 1, along the way from the old box to the new. */
  seek(progress: number): void;
  end(): void;
}

/** Screen pixels for each of the element's own. An element in a slide's background is not scaled. */
function scaleAround(element: HTMLElement): number {
  const slide = element.closest<HTMLElement>("[data-deck=slide]");
  return slide?.offsetWidth ? slide.getBoundingClientRect().width / slide.offsetWidth : 1;
}

/** Lays an element over a box that moves. It uses `translate` and `scale`, which leave its own `transform` alone. */
function followBox(element: HTMLElement, start: DOMRect, goal: DOMRect): SharedMove {
  const own = element.getBoundingClientRect();
  const zoom = scaleAround(element);
  const { style } = element;
  const { translate, scale } = style;
  return {
    seek(progress) {
      const at = (key: "x" | "y" | "width" | "height"): number => start[key] + (goal[key] - start[key]) * progress;
      // From centre to centre, since that is what `scale` keeps in place.
      const dx = at("x") - own.x + (at("width") - own.width) / 2;
      const dy = at("y") - own.y + (at("height") - own.height) / 2;
      style.translate = `${dx / zoom}px ${dy / zoom}px`;
      style.scale = `${at("width") / own.width} ${at("height") / own.height}`;
    },
    end() {
      style.translate = translate;
      style.scale = scale;
    },
  };
}

/** Both elements move while their slides cross-fade, so that one seems to turn into the other. */
export function movePair({ from, to, start }: SharedPair): SharedMove[] {
  const goal = to.getBoundingClientRect();
  return [followBox(from, start, goal), followBox(to, start, goal)];
}
