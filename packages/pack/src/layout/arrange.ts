// Its main file is UMD within an ES module package, so in Node it exports nothing. The ES module build works.
import { MaxRectsPacker } from "maxrects-packer/dist/maxrects-packer.mjs";
import type { Size } from "./sizes.js";

export interface Arranged<Item> extends Size {
  places: { item: Item; x: number; y: number }[];
}

/** MaxRects slows with the square of a sheet's rectangles, so past this many they are packed in rows first. */
const mostRectangles = 1000;

/** Joins items of about one height into strips, which then pack as one rectangle each. */
function strips<Item>(boxes: Arranged<Item>[], maxWidth: number): Arranged<Item>[] {
  const rows: Arranged<Item>[] = [];
  for (const box of boxes.toSorted((a, b) => b.height - a.height)) {
    const row = rows.at(-1);
    if (row && row.width + box.width <= maxWidth) {
      for (const place of box.places) row.places.push({ ...place, x: row.width });
      row.width += box.width;
    } else {
      rows.push(box);
    }
  }
  return rows;
}

/** Places items on as few sheets as it can, each with `margin` on every side and `gap` more between neighbours. */
export function arrange<Item extends Size>(
  items: readonly Item[],
  maxSize: number,
  margin: number,
  gap: number,
): Arranged<Item>[] {
  // Every box carries the gap on two sides, so the sheet is allowed one gap more and then loses it.
  const side = maxSize + gap;
  let boxes = items.map((item): Arranged<Item> => {
    const width = item.width + 2 * margin + gap;
    const height = item.height + 2 * margin + gap;
    return { width, height, places: [{ item, x: 0, y: 0 }] };
  });
  let across = side;
  if (boxes.length > mostRectangles) {
    const area = boxes.reduce((sum, { width, height }) => sum + width * height, 0);
    boxes = strips(boxes, Math.min(side, Math.ceil(Math.sqrt(area))));
    // Strips go one below another. Side by side, they could leave half a sheet empty.
    across = Math.max(...boxes.map(({ width }) => width));
  }
  const bins = new MaxRectsPacker(across, side, 0, { smart: true, pot: false, square: false });
  const longest = ({ width, height }: Size): number => Math.max(width, height);
  // A stable sort of our own, so that equal frames stay in play order and a clip stays on few sheets.
  for (const box of boxes.sort((a, b) => longest(b) - longest(a))) bins.add(box.width, box.height, box);

  return bins.bins.map(({ rects }) => ({
    width: Math.max(...rects.map(({ x, width }) => x + width)) - gap,
    height: Math.max(...rects.map(({ y, height }) => y + height)) - gap,
    places: rects.flatMap((rect) =>
      (rect.data as Arranged<Item>).places.map(({ item, x }) => ({ item, x: rect.x + x + margin, y: rect.y + margin })),
    ),
  }));
}
