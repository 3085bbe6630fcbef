export type Pair = readonly [from: HTMLElement, to: HTMLElement];

function sharedIn(sheet: HTMLElement): HTMLElement[] {
  const all = Array.from(sheet.querySelectorAll<HTMLElement>("[data-shared]"));
  return all.filter((element) => !element.closest("[data-deck-step=hidden]"));
}

/** The elements of two slides that have the same `data-shared` name. */
export function sharedPairs(from: HTMLElement, to: HTMLElement): Pair[] {
  const olds = new Map(sharedIn(from).map((element) => [element.dataset.shared, element]));
  return sharedIn(to).flatMap((element) => {
    const old = olds.get(element.dataset.shared);
    return old ? [[old, element] as const] : [];
  });
}

export interface Flight {
  /** Puts both elements this far, from 0 to 1, along the way from the old box to the new. */
  seek(progress: number): void;
  end(): void;
}

/** Lays an element over a box that moves. It uses `translate` and `scale`, which leave its own `transform` alone. */
function follow(element: HTMLElement, start: DOMRect, goal: DOMRect): Flight {
  const own = element.getBoundingClientRect();
  const canvas = element.closest<HTMLElement>("[data-deck=slide]")!;
  const zoom = canvas.getBoundingClientRect().width / canvas.offsetWidth || 1;
  const { style } = element;
  const { translate, scale } = style;
  return {
    seek(progress) {
      const at = (key: "x" | "y" | "width" | "height"): number => start[key] + (goal[key] - start[key]) * progress;
      const dx = at("x") - own.x + (at("width") - own.width) / 2;
      const dy = at("y") - own.y + (at("height") - own.height) / 2;
      style.translate = `${dx / zoom}px ${dy / zoom}px`;
      style.scale = `${at("width") / own.width} ${at("height") / own.height}`;
    },
    end: () => void Object.assign(style, { translate, scale }),
  };
}

/** Both elements make the journey while their slides cross-fade, so that one seems to turn into the other. */
export function fly([from, to]: Pair, start: DOMRect): Flight[] {
  const goal = to.getBoundingClientRect();
  return [follow(from, start, goal), follow(to, start, goal)];
}
