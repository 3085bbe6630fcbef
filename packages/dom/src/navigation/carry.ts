import { resolveEasing, type Phase } from "@scrollreel/core";
import { clamp } from "@scrollreel/core/internal";
import { carriers } from "./reveal.js";

/** Halvings that invert an easing to well under a pixel. */
const HALVINGS = 16;

/** Lets focus and links find what is in a row that crosses its parent during the hold. */
export function carry(row: HTMLElement, { range: [from, to] = [0, 1], easing }: Phase): () => void {
  carriers.set(row, (target) => {
    const [box, whole] = [target, row].map((element) => element.getBoundingClientRect()) as [DOMRect, DOMRect];
    const { clientWidth } = row.parentElement!;
    const lead = getComputedStyle(row).direction === "rtl" ? whole.right - box.right : box.left - whole.left;
    const wanted = clamp((lead - Math.max(0, clientWidth - box.width) / 2) / (whole.width - clientWidth));
    const ease = resolveEasing(easing);
    let share = 0;
    for (let step = 1; step <= HALVINGS; step++) if (ease(share + 2 ** -step) <= wanted) share += 2 ** -step;
    return from + (to - from) * share;
  });
  return () => void carriers.delete(row);
}
