import fc from "fast-check";
import { expect, test } from "vitest";
import { charactersOf, wordsOf } from "../../src/text/segments.js";

const texts = (split, text) => Array.from(split(text), ({ start, end }) => text.slice(start, end));

test.each([
  ["  “Well-known,” she\nsaid (twice). ", ["“Well-known,”", "she", "said", "(twice)."]],
  ["$1,200.50 a/b 10\u00A0km", ["$1,200.50", "a/b", "10\u00A0km"]],
  ["今日は「天気」です。", ["今日", "は", "「天気」", "です。"]],
  ["我们使用React开发", ["我们", "使用", "React", "开发"]],
  ["ฉันรักภาษาไทย", ["ฉัน", "รัก", "ภาษา", "ไทย"]],
  ["안녕하세요 여러분", ["안녕하세요", "여러분"]],
  ["", []],
])("the words of %j", (text, words) => expect(texts(wordsOf, text)).toEqual(words));

test.each([
  ["e\u0301a b", ["e\u0301", "a", "b"]],
  ["👩‍👩‍👧🇯🇵👍🏽1️⃣", ["👩‍👩‍👧", "🇯🇵", "👍🏽", "1️⃣"]],
  ["co\u00ADop\u200B", ["c", "o", "o", "p"]],
  ["น้ำดี", ["น้ำ", "ดี"]],
  ["hi مرحبا بكم", ["h", "i", "مرحبا", "بكم"]],
  ["می‌خواهم", ["می‌خواهم"]],
  ["नमस्ते दुनिया বাংলা", ["नमस्ते", "दुनिया", "বাংলা"]],
  ["שלום", ["ש", "ל", "ו", "ם"]],
])("the characters of %j", (text, characters) => expect(texts(charactersOf, text)).toEqual(characters));

test("pieces hold everything visible, once and in order", () => {
  const visible = (text) => text.replace(/[\s\p{Cf}]/gu, "");
  const anyText = fc.array(
    fc.oneof(fc.string({ unit: "grapheme", maxLength: 4 }), fc.constantFrom(" ", "\n", "語", "(")),
  );
  fc.assert(
    fc.property(anyText, fc.constantFrom(wordsOf, charactersOf), (parts, split) => {
      const text = parts.join("");
      expect(visible(texts(split, text).join(""))).toBe(visible(text));
    }),
  );
});
