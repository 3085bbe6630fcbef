// Where text may be divided.

/** A stretch of a string, in UTF-16 code units. */
export interface Span {
  start: number;
  end: number;
}

/** Scripts written without spaces, whose words only a dictionary can tell apart. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}]/u;
/** Scripts whose letters change shape with their neighbours. */
const CURSIVE = /[\p{sc=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mand}\p{sc=Mong}\p{sc=Phag}\p{sc=Adlm}\p{sc=Rohg}]/u;
/** Scripts whose letters fuse or hang from one line: Devanagari to Sinhala, then Tibetan, Myanmar, Khmer, Balinese and Javanese. */
const BRAHMIC = /[\u0900-\u0DFF\p{sc=Tibt}\p{sc=Mymr}\p{sc=Khmr}\p{sc=Bali}\p{sc=Java}]/u;
const OPENING_PUNCTUATION = /^[\p{Ps}\p{Pi}]/u;
/** Spaces that do not break are left out, since they hold two words together. */
const BREAKING_SPACE = /^[^\S\u00A0\u2007\u202F]+$/;
const INVISIBLE = /^[\s\p{Cf}]+$/u;

const segmenters: { word?: Intl.Segmenter; grapheme?: Intl.Segmenter } = {};

function segment(text: string, granularity: "word" | "grapheme"): Intl.Segments {
  segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity });
  return segmenters[granularity].segment(text);
}

export const isUnspaced = (text: string): boolean => UNSPACED.test(text);

/** Words, each with its punctuation. Between two spaces there is one word, unless the script has no spaces. */
export function* wordsOf(text: string): Generator<Span> {
  let word: Span | undefined;
  /** The last letters in `word`, if it has any yet. */
  let letters: string | undefined;

  for (const { segment: part, index, isWordLike } of segment(text, "word")) {
    const isSpace = BREAKING_SPACE.test(part);
    const mayBeginWord = isWordLike || OPENING_PUNCTUATION.test(part);
    const beginsWord = mayBeginWord && letters !== undefined && isUnspaced(letters + part);
    if (word && (isSpace || beginsWord)) {
      yield word;
      word = undefined;
      letters = undefined;
    }
    if (isSpace) continue;
    word = { start: word?.start ?? index, end: index + part.length };
    if (isWordLike) letters = part;
  }
  if (word) yield word;
}

/** The visible characters in a span, as a reader counts them: an emoji or an accented letter is one. */
export function* graphemesOf(text: string, { start, end }: Span): Generator<Span> {
  for (const { segment: grapheme, index } of segment(text.slice(start, end), "grapheme")) {
    if (!INVISIBLE.test(grapheme)) yield { start: start + index, end: start + index + grapheme.length };
  }
}

/** Characters, except that a word whose letters join stays whole. */
export function* charactersOf(text: string): Generator<Span> {
  for (const word of wordsOf(text)) {
    const letters = text.slice(word.start, word.end);
    if (CURSIVE.test(letters) || BRAHMIC.test(letters)) yield word;
    else yield* graphemesOf(text, word);
  }
}
