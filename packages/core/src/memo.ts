/** What a map holds for a key, made and stored on first use. */
export function memo<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => Value,
): Value {
  const stored = map.get(key);
  if (stored !== undefined) return stored;
  const value = make();
  map.set(key, value);
  return value;
}
