import type { FramageAnimation, FramageNineslice, FramageView } from "./types.js";

type Rect = Required<FramageView>;

export const sides = ["top", "right", "bottom", "left"] as const;

export function bordersOf(nineslice: FramageNineslice): [top: number, right: number, bottom: number, left: number] {
  const side = (name: (typeof sides)[number]): number =>
    typeof nineslice === "number" ? nineslice : (nineslice[name] ?? 0);
  return [side("top"), side("right"), side("bottom"), side("left")];
}

export function movedView(view: FramageView, animation: FramageAnimation | undefined, steps: number): Rect {
  const along = (axis: string): number => (animation?.orientation === axis ? steps * animation.step : 0);
  return { ...view, left: (view.left ?? 0) + along("horizontal"), top: (view.top ?? 0) + along("vertical") };
}

/** The nine parts of a view, row by row. */
export function slicesOf(view: FramageView, nineslice: FramageNineslice): Rect[] {
  const [top, right, bottom, left] = bordersOf(nineslice);
  const thirds = (start: number, size: number, before: number, after: number): [number, number][] => [
    [start, before],
    [start + before, size - before - after],
    [start + size - after, after],
  ];
  return thirds(view.top ?? 0, view.height, top, bottom).flatMap(([y, height]) =>
    thirds(view.left ?? 0, view.width, left, right).map(([x, width]) => ({ left: x, top: y, width, height })),
  );
}

export function fallbackSize(width: number, height: number, nineslice?: FramageNineslice): Record<string, string> {
  const borders = nineslice === undefined ? [] : bordersOf(nineslice);
  return {
    "--fallback-width": `${width}px`,
    "--fallback-height": `${height}px`,
    ...Object.fromEntries(borders.map((border, at) => [`--fallback-nineslice-${sides[at]}`, `${border}px`])),
  };
}
