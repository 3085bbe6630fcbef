import { accent, background, color, line, muted, surface } from "./tokens.js";

/** The control bar, and the presenter's timers. */
export const chrome = `
[data-deck=bar]{display:flex;flex:none;align-items:center;height:48px;padding:0 8px;container-type:inline-size;
  background:${background};color:${muted};user-select:none;-webkit-user-select:none}
[data-deck=button]{display:grid;flex:none;place-items:center;width:38px;height:38px;margin:0;padding:0;border:0;border-radius:10px;
  background:none;color:inherit;cursor:pointer;touch-action:manipulation;transition:background .15s,color .15s}
[data-deck=button]>svg{width:22px;height:22px;fill:none;stroke:currentColor;stroke-width:1.8;stroke-linecap:round;stroke-linejoin:round}
[data-deck=button]:is([data-action=previous],[data-action=next]):dir(rtl)>svg{scale:-1 1}
@media (hover:hover){[data-deck=button]:hover{background:${surface};color:${color}}}
[data-deck=button][aria-pressed=true]{color:${accent}}
[data-deck=button][aria-disabled=true]{opacity:.35;background:none;cursor:default}
:is([data-deck=button],[data-deck=pick],[data-deck=notes]):focus-visible{outline:2px solid ${accent}}
[data-deck=progress]{display:flex;flex:1;gap:clamp(1px,.5cqw,5px);min-width:0;margin:0 12px}
[data-deck=progress]>span{flex:1;height:4px;overflow:clip;border-radius:2px;background:${line};forced-color-adjust:none}
[data-deck=progress]>span::before{content:"";display:block;height:100%;background:${accent};scale:var(--deck-fill,0) 1;transform-origin:left}
[data-deck=progress]>span:dir(rtl)::before{transform-origin:right}
[data-deck=bar]:not([data-playing]) [data-deck=progress]>span::before{transition:scale .3s}
@media (prefers-reduced-motion){[data-deck=progress]>span::before{transition:none!important}}
[data-deck=counter]{margin-inline-end:8px;font-size:13px;font-weight:500;font-variant-numeric:tabular-nums;white-space:nowrap}
@container (width < 480px){[data-deck=button][data-action=presenter]{display:none}}
@container (width < 330px){[data-deck=counter]{display:none}}
[data-deck=announcer]{position:absolute;top:0;width:1px;height:1px;overflow:clip;clip-path:inset(50%);white-space:nowrap}
[data-deck=timers]{display:flex;flex:none;align-items:center;gap:32px;padding:12px 24px}
[data-deck=timers],[data-deck=caption]{color:${muted};font-size:12px;font-weight:600;letter-spacing:.07em;text-transform:uppercase}
[data-deck=timers] span{display:block;color:${color};font-size:32px;line-height:1.15;letter-spacing:-.02em;font-variant-numeric:tabular-nums}
[data-deck=timers] [data-late] span{color:light-dark(#c4283a,#ff8a96)}
`;
