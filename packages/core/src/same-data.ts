const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Whether two trees of plain objects and arrays hold the same values. A missing key equals `undefined`. */
export function sameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  const matches = (key: string): boolean => sameData(a[key], b[key]);
  return Object.keys(a).every(matches) && Object.keys(b).every((key) => key in a || matches(key));
}
