import type { CSSProperties } from "react";

const COLUMNS = 10;

/** A card's `style` prop. Its margins spread the pins over the screen, so that about as much is painted as in a grid. */
export function pinnedStyle(card: number, cards: number): CSSProperties {
  const rows = Math.ceil(cards / COLUMNS);
  const column = card % COLUMNS;
  const row = Math.floor(card / COLUMNS);
  const across = 1200 / COLUMNS;
  const down = 680 / rows;
  return {
    boxSizing: "border-box",
    width: 0.9 * across,
    height: 0.9 * down,
    marginLeft: (column - (COLUMNS - 1) / 2) * across,
    marginTop: (row - (rows - 1) / 2) * down,
  };
}
