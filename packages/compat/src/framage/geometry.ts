import type { FramageAnimation, FramageNineslice, FramageView } from "./types.js";

type Rect = Required<FramageView>;

type Borders = Required<Exclude<FramageNineslice, number>>;

function bordersOf(nineslice: FramageNineslice): Borders {
  const side = (name: keyof Borders): number => (typeof nineslice === "number" ? nineslice : (nineslice[name] ?? 0));
  return { top: side("top"), right: side("right"), bottom: side("bottom"), left: side("left") };
}

/** A length divided into its two borders and what lies between them. */
function thirds(start: number, size: number, before: number, after: number): { start: number; size: number }[] {
  return [
    { start, size: before },
    { start: start + before, size: size - before - after },
    { start: start + size - after, size: after },
  ];
}

export function movedView(view: FramageView, animation: FramageAnimation | undefined, steps: number): Rect {
  const along = (axis: string): number => (animation?.orientation === axis ? steps * animation.step : 0);
  return { ...view, left: (view.left ?? 0) + along("horizontal"), top: (view.top ?? 0) + along("vertical") };
}

/** The nine parts of a view, row by row. */
export function slicesOf(view: FramageView, nineslice: FramageNineslice): Rect[] {
  const { top, right, bottom, left } = bordersOf(nineslice);
  const rows = thirds(view.top ?? 0, view.height, top, bottom);
  const columns = thirds(view.left ?? 0, view.width, left, right);
  return rows.flatMap((row) =>
    columns.map((column) => ({ left: column.start, top: row.start, width: column.size, height: row.size })),
  );
}

/** The custom properties that size a Framage until CSS gives it a size. */
export function fallbackSize(width: number, height: number, nineslice?: FramageNineslice): Record<string, string> {
  const style: Record<string, string> = { "--fallback-width": `${width}px`, "--fallback-height": `${height}px` };
  if (nineslice === undefined) return style;
  for (const [side, border] of Object.entries(bordersOf(nineslice)))
    style[`--fallback-nineslice-${side}`] = `${border}px`;
  return style;
}
