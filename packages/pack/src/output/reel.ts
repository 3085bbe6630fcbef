import type { Reel } from "scrollreel/core";

/** States a rate once, in place of equal durations on every frame. `fps` is the user's, for frames with no timing. */
export function withRate(reel: Reel, fps?: number): Reel {
  const { duration: first } = reel.frames[0]!;
  const shared = first && reel.frames.every(({ duration }) => duration === first) ? first : fps && 1000 / fps;
  if (!shared) return reel;
  const frames = reel.frames.map((frame) => (frame.duration === shared ? { ...frame, duration: undefined } : frame));
  return { ...reel, frames, fps: Number((1000 / shared).toPrecision(12)) };
}

/** JSON with one sheet, clip or frame a line, so that it is small and still makes a readable diff. */
export function reelText({ sheets, clips, frames, ...head }: Reel): string {
  const fields = Object.entries({ ...head, sheets, clips, frames }).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const rows =
      Array.isArray(value) && typeof value[0] === "object" && value.map((row) => `    ${JSON.stringify(row)}`);
    return `  "${key}": ${rows ? `[\n${rows.join(",\n")}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}
