import { background, color, font, line, muted, surface } from "./tokens.js";

const panel = `border-radius:14px;background:${background};color:${color};box-shadow:0 0 0 1px ${line},0 16px 48px -12px #0007`;

/** The list of keys, the number being typed and the black screen. The presenter still sees through the last. */
export const overlays = `
[data-deck=overlays]{display:contents}
[data-deck=help]{position:absolute;inset:0;display:grid;place-items:safe center;padding:12px;overflow:auto;background:#0006}
[data-deck=help] dl{display:grid;grid-template-columns:auto auto;gap:.6em 1.4em;align-items:center;margin:0;padding:1.5em 1.8em;
  font-size:clamp(12px,2.4vmin,20px);${panel}}
[data-deck=help] dt{display:flex;justify-content:end;gap:.35em}
[data-deck=help] dd{margin:0;color:${muted}}
[data-deck=help] kbd{min-width:1em;padding:.15em .5em;border-radius:.35em;background:${surface};box-shadow:0 0 0 1px ${line};
  font:500 .9em/1.4 ${font};text-align:center;white-space:nowrap}
[data-deck=number]{position:absolute;inset-inline-end:20px;bottom:64px;padding:6px 18px;font-size:28px;font-weight:600;${panel}}
[data-deck=blackout]{position:absolute;inset:0;z-index:2147483647;background:#000;cursor:none;forced-color-adjust:none}
[data-window=presenter]>[data-deck=blackout]{background:#000a;cursor:auto}
`;
