/** For each sample, the nearest triangle (or -1) and its nearness. */
export interface Target {
  width: number;
  height: number;
  nearness: Float32Array;
  ids: Int32Array;
}

export function createTarget(width: number, height: number): Target {
  return { width, height, nearness: new Float32Array(width * height), ids: new Int32Array(width * height) };
}

/** Twice the area of a triangle on screen, negative if it faces the viewer. `a`, `b` and `c` are offsets in `points`. */
export function area(points: Float32Array, a: number, b: number, c: number): number {
  return (
    (points[b] - points[a]) * (points[c + 1] - points[a + 1]) -
    (points[c] - points[a]) * (points[b + 1] - points[a + 1])
  );
}

/** Fills one triangle, a row at a time. Each point is x, y and a nearness above 0. */
export function fill(target: Target, points: Float32Array, a: number, b: number, c: number, id: number): void {
  if (points[a + 1] > points[b + 1]) return fill(target, points, b, a, c, id);
  if (points[b + 1] > points[c + 1]) return fill(target, points, a, c, b, id);
  const size = area(points, a, b, c);
  if (!size) return;
  const { width, height, nearness, ids } = target;
  const ax = points[a], ay = points[a + 1], az = points[a + 2]; // oxfmt-ignore
  const bx = points[b], by = points[b + 1], bz = points[b + 2]; // oxfmt-ignore
  const cx = points[c], cy = points[c + 1], cz = points[c + 2]; // oxfmt-ignore
  const perX = ((bz - az) * (cy - ay) - (cz - az) * (by - ay)) / size;
  const perY = ((cz - az) * (bx - ax) - (bz - az) * (cx - ax)) / size;
  for (let y = Math.max(0, Math.ceil(ay)), bottom = Math.min(height, cy); y < bottom; y++) {
    const long = ax + ((cx - ax) * (y - ay)) / (cy - ay);
    const short = y < by ? ax + ((bx - ax) * (y - ay)) / (by - ay) : bx + ((cx - bx) * (y - by)) / (cy - by);
    const left = Math.max(0, Math.ceil(Math.min(long, short))) | 0;
    const end = (y * width + Math.min(width, Math.ceil(Math.max(long, short)))) | 0;
    let z = az + (left - ax) * perX + (y - ay) * perY;
    for (let at = (y * width + left) | 0; at < end; at++) {
      if (z > nearness[at]) {
        nearness[at] = z;
        ids[at] = id;
      }
      z += perX;
    }
  }
}
