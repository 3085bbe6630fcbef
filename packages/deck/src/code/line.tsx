import type { CSSProperties, ReactElement, ReactNode } from "react";
import type { CodeLine, CodeToken } from "./lines.js";

/** In characters, as the stylesheet's `tab-size` is. */
const TAB_WIDTH = 2;
/** In characters. More would leave a wrapped line no room on a phone. */
const DEEPEST_HANG = 10;

interface LineProps {
  tokens: CodeLine;
  place: "forward" | "back" | undefined;
  /** The slide's step at which screen readers are told this line. */
  announcedAt: number | undefined;
}

/** How far, in characters, the rest of a line that wraps is indented: one level more than its start. */
function hangOf(tokens: CodeLine): number {
  const text = tokens.map((token) => (typeof token === "string" ? token : token.text)).join("");
  const indentation = text.slice(0, text.length - text.trimStart().length);
  const width = indentation.replaceAll("\t", " ".repeat(TAB_WIDTH)).length;
  return Math.min(width + TAB_WIDTH, DEEPEST_HANG);
}

function renderToken(token: CodeToken, key: number): ReactNode {
  if (typeof token === "string") return token;
  return (
    <span key={key} data-code-token={token.kind}>
      {token.text}
    </span>
  );
}

export function Line({ tokens, place, announcedAt }: LineProps): ReactElement {
  const style = { "--deck-hang": `${hangOf(tokens)}ch` } as CSSProperties;
  return (
    <span style={style} data-code-line={place ?? ""} data-deck-at={place === "forward" ? announcedAt : undefined}>
      {tokens.map(renderToken)}
    </span>
  );
}
