import { Lexer, type Token, type Tokens } from "marked";
import type { Doc } from "./catalog.js";

/** What surrounds a sample in its demo. */
export const settings = ["page", "block", "hold", "center"] as const;
export type Setting = (typeof settings)[number];

/** A code block that is marked `live`, with the `css live` and `html live` blocks that belong to it. */
export interface LiveSample {
  /** The page's slug and the sample's number on it, such as "animations/2". */
  id: string;
  /** The heading that it stands under. */
  heading: string;
  setting: Setting;
  language: "ts" | "tsx";
  code: string;
  css: string;
  html: string;
}

interface Fence {
  language: string;
  /** Absent unless the block is marked `live`. */
  setting?: Setting;
}

/** Reads the words after a code block's backticks, such as `tsx live=hold`. */
export function readFence({ lang = "" }: Pick<Tokens.Code, "lang">): Fence {
  const [language = "", ...marks] = lang.split(/\s+/);
  const mark = marks.find((word) => word.startsWith("live"));
  if (!mark) return { language };
  const setting = settings.find((name) => mark === (name === "page" ? "live" : `live=${name}`));
  if (!setting) throw new Error(`A code block is marked "${mark}". Use live, live=block, live=hold or live=center.`);
  return { language, setting };
}

export const isCode = (token: Token): token is Tokens.Code => token.type === "code";

/** A page's live samples. Styles and markup go to the sample above them, or to all when there is none above. */
export function liveSamples({ slug, markdown }: Pick<Doc, "slug" | "markdown">): LiveSample[] {
  const samples: LiveSample[] = [];
  const shared = { css: "", html: "" };
  let heading = slug;
  for (const token of Lexer.lex(markdown)) {
    if (token.type === "heading") heading = token.text.replaceAll("`", "");
    if (!isCode(token)) continue;
    const { language, setting } = readFence(token);
    if (!setting) continue;
    if (language === "css" || language === "html") {
      const owner = samples.at(-1) ?? shared;
      owner[language] += `${token.text}\n`;
    } else if (language === "ts" || language === "tsx") {
      samples.push({ id: `${slug}/${samples.length + 1}`, heading, setting, language, code: token.text, ...shared });
    } else {
      throw new Error(`docs/${slug}.md marks a "${language}" block as live. Only ts, tsx, css and html can run.`);
    }
  }
  return samples;
}
