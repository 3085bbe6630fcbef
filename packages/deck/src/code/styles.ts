import { accent, color, line, mono, muted, surface } from "../styles/tokens.js";
import type { CodeTokenKind } from "./lines.js";

const colors: Record<CodeTokenKind, string> = {
  comment: "light-dark(#626478,#9295ab)",
  keyword: "light-dark(#7a35c9,#c9a4ff)",
  string: "light-dark(#176f42,#8fdba6)",
  constant: "light-dark(#a8480b,#ffb27a)",
  function: "light-dark(#1f5ac4,#8ab9ff)",
  type: "light-dark(#0b6b78,#72d8e3)",
  tag: "light-dark(#b42a63,#ff93b8)",
  attribute: "light-dark(#855a00,#f2d287)",
  inserted: "light-dark(#176f42,#8fdba6)",
  deleted: "light-dark(#bb2436,#ff8a96)",
};

function tokenRules(): string {
  return Object.entries(colors)
    .map(([kind, value]) => `[data-code-token=${kind}]{color:var(--deck-code-${kind},${value})}`)
    .join("");
}

/*
 * Lines are inline blocks with real line breaks between them, and their numbers are generated content, so a copy or
 * a search finds just the code. Code with steps may be shorter than its lines, since the steps scroll it.
 */
export function codeStyles(): string {
  return `
[data-deck=code]{position:relative;box-sizing:border-box;padding:1em 0;border:1px solid ${line};border-radius:.6em;
  background:${surface};color:${color};font-family:${mono};line-height:1.55;text-align:left;white-space:pre-wrap;
  overflow-wrap:anywhere;tab-size:2;counter-reset:deck-line}
[data-deck=code][data-code-scrolls]{flex-shrink:1;min-height:0;overflow:hidden}
[data-deck=code]>code{display:block;padding:0;background:none;font:inherit;font-size:var(--deck-code-fit,1em)}
[data-code-line]{position:relative;display:inline-block;box-sizing:border-box;width:100%;min-height:1lh;
  padding:0 1.3em 0 calc(var(--deck-gutter,1.3em) + var(--deck-hang));text-indent:calc(-1*var(--deck-hang));
  vertical-align:top;transition:opacity .3s,background-color .3s,box-shadow .3s}
[data-code-numbered]{--deck-gutter:calc(var(--deck-digits)*1ch + 2.2em)}
[data-code-numbered]>[data-code-line]::before{content:counter(deck-line);content:counter(deck-line) / "";
  counter-increment:deck-line;position:absolute;left:1.1em;width:calc(var(--deck-digits)*1ch);color:${muted};
  text-align:right;text-indent:0;white-space:nowrap}
[data-code-line=forward]{background-color:color-mix(in srgb,${accent} 9%,transparent);box-shadow:inset .18em 0 ${accent}}
[data-code-line=back]{opacity:var(--deck-code-dim,.4)}
${tokenRules()}
@container deck-scroll (orientation:portrait){[data-code-line]{padding-right:.5em}}
@media (prefers-contrast:more){[data-code-line=back]{opacity:1}}
@media (forced-colors:active){[data-code-line=forward]{outline:1px solid Highlight;outline-offset:-1px}}
@media screen and (prefers-reduced-motion:no-preference){
  :is([data-in=present],[data-in=presenter],[data-in=scroll]) [data-code-scrolls]{scroll-behavior:smooth}}
@media print{[data-code-line]{transition:none}}
@media print,(scripting:none){[data-in=scroll] [data-code-scrolls] [data-code-line]{opacity:1;background:none;box-shadow:none}}
`;
}
