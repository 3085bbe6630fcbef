"use client";
import { useCallback, useSyncExternalStore } from "react";
import { reportOnce, warnOnce } from "@scrollreel/core/internal";
import { plainLines } from "./lines.js";
import { loadTokenizer, unknownLanguageMistake, type Tokenizer } from "./shiki.js";

/** By language. A slide that is mounted again has its colours in its first frame, as printing needs. */
const loaded = /* #__PURE__ */ new Map<string, Tokenizer>();

async function load(language: string): Promise<void> {
  if (loaded.has(language)) return;
  try {
    const tokenizer = await loadTokenizer(language);
    if (tokenizer) loaded.set(language, tokenizer);
    else if (process.env.NODE_ENV !== "production") warnOnce(unknownLanguageMistake(language));
  } catch (error) {
    reportOnce(`Shiki could not be loaded, so ${language} code stays plain. Check that shiki is installed.`, error);
  }
}

/** The language's tokenizer once it has loaded. Until then, and on a server, one that leaves code plain. */
export function useTokenizer(language: string): Tokenizer {
  const subscribe = useCallback(
    (onLoad: () => void) => {
      let subscribed = true;
      load(language).then(() => {
        if (subscribed) onLoad();
      });
      return () => {
        subscribed = false;
      };
    },
    [language],
  );
  return useSyncExternalStore(
    subscribe,
    () => loaded.get(language) ?? plainLines,
    () => plainLines,
  );
}
