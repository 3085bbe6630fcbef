type KeyPress = Pick<KeyboardEvent, "key" | "code" | "shiftKey">;

export const isDigit = (key: string): boolean => /^\d$/.test(key);

/**
 * A key as the deck names it: letters in lower case. A layout with another alphabet has no O or B, so there a key is
 * named for its place on a US keyboard. So are digits, which a French layout only gives with Shift.
 */
export function keyName({ key, code, shiftKey }: KeyPress): string {
  // Autofill sends key events that have no key.
  if (!key) return "";
  if (!shiftKey && code.startsWith("Digit")) return code.slice("Digit".length);
  if (/\P{ASCII}/u.test(key)) {
    if (code.startsWith("Key")) return code.slice("Key".length).toLowerCase();
    if (code === "Period") return ".";
    if (code === "Slash" && shiftKey) return "?";
  }
  return key.length === 1 ? key.toLowerCase() : key;
}
