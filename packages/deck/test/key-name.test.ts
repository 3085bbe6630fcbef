import { expect, test } from "vitest";
import { keyName } from "../src/keys/key-name.js";

test.each([
  ["US, Caps Lock", "O", "KeyO", false, "o"],
  ["Russian", "щ", "KeyO", false, "o"],
  ["Russian, a clicker's blank key", "ю", "Period", false, "."],
  ["Greek", "φ", "KeyF", false, "f"],
  ["Arabic, two letters on a key", "لا", "KeyB", false, "b"],
  ["Arabic", "؟", "Slash", true, "?"],
  ["Dvorak goes by the letter", "o", "KeyS", false, "o"],
  ["French", "é", "Digit2", false, "2"],
  ["French", "?", "KeyM", true, "?"],
  ["Russian", "?", "Digit7", true, "?"],
  ["a number pad", "3", "Numpad3", false, "3"],
  ["autofill", undefined, undefined, false, ""],
])("%s: %s", (_, key, code, shiftKey, name) => {
  expect(keyName({ key, code, shiftKey })).toBe(name);
});
