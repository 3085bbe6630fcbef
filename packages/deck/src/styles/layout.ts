import { accent, background, color, font, line, muted, surface } from "./tokens.js";

/*
 * Scaling needs no script, so it is right on a server and on paper. tan(atan2(a, b)) divides two lengths, which calc()
 * cannot yet do everywhere; registering the lengths turns them to pixels first, which atan2 needs in Safari.
 * In scroll mode a slide takes the screen's shape, at the scale that would fit it either way up, so that text stays
 * readable on a phone. A transform would capture Sticky(), so on a slide that has one, only the type is scaled.
 */
export const layout = `
@property --deck-box-w{syntax:"<length>";inherits:false;initial-value:0px}
@property --deck-box-h{syntax:"<length>";inherits:false;initial-value:0px}
@property --deck-scale{syntax:"<number>";inherits:true;initial-value:1}
[data-deck]{box-sizing:border-box}
[data-deck][data-deck-theme=auto]{color-scheme:light dark}
[data-deck][data-deck-theme=light]{color-scheme:light}
[data-deck][data-deck-theme=dark]{color-scheme:dark}
[data-deck=root]{position:relative;display:flex;flex-direction:column;width:100%;height:100%;max-height:100dvh;
  isolation:isolate;background:${background};color:${color};font:400 14px/1.4 ${font};letter-spacing:normal;text-align:start;outline:none}
[data-deck=root][tabindex="0"]:focus-visible::after{content:"";position:absolute;inset:0;border:2px solid ${accent};pointer-events:none}
[data-deck=stage]{position:relative;flex:1 1 auto;width:100%;min-height:0;aspect-ratio:var(--deck-w)/var(--deck-h);
  contain:size;overflow:clip;isolation:isolate;touch-action:pan-y pinch-zoom}
[data-deck=slot],[data-deck=page]{position:absolute;inset:0;container-type:size}
[data-deck=slot][hidden]{display:none!important}
[data-deck=slot][data-in=present]{z-index:-2}
[data-deck=slot][data-in=present][data-role=current]{z-index:-1}
[data-deck=sheet]{position:absolute;inset:0;overflow:clip;--deck-half:calc(var(--deck-w)*.5px);--deck-box-w:100cqw;--deck-box-h:100cqh;
  --deck-across:tan(atan2(var(--deck-box-w),var(--deck-w)*1px));--deck-down:tan(atan2(var(--deck-box-h),var(--deck-h)*1px));
  --deck-scale:min(var(--deck-across),var(--deck-down))}
[data-deck=sheet][data-deck-theme]{background:${background}}
[data-deck=sheet]:has(>[data-deck=slide]:not([data-slide-layout])>h1,>[data-slide-layout=title]){background-image:var(--deck-title-image,
  radial-gradient(60% 90% at 100% 0,color-mix(in srgb,${accent} 20%,transparent),transparent),
  radial-gradient(42% 48% at 100% 52%,light-dark(#ff9d6c33,#ff6c9d21),transparent))}
[data-deck=background],[data-deck=background]>*{position:absolute;inset:0;width:100%;height:100%;object-fit:cover}
[data-deck=slide]{position:absolute;left:50%;top:50%;width:calc(var(--deck-w)*1px);height:calc(var(--deck-h)*1px);
  translate:-50% -50%;scale:var(--deck-scale);overflow:clip}

:is([data-deck-layout=overview],[data-deck-layout=presenter])>[data-deck=stage]{display:grid;background:${surface}}
:is([data-deck-layout=overview],[data-deck-layout=presenter])>[data-deck=stage]>:not([data-deck]){display:none}
:is([data-deck-layout=overview],[data-deck-layout=presenter])>[data-deck=stage] :not([data-deck]):has([data-in=overview],[data-in=presenter]){display:contents}
[data-deck]:is([data-in=overview],[data-in=presenter],[data-in=print]){position:relative;
  aspect-ratio:var(--deck-w)/var(--deck-h);background:${background}}
[data-deck=slot]>[data-deck=sheet]{border-radius:inherit}
[data-deck]:is([data-in=overview],[data-in=presenter]){border-radius:8px;box-shadow:0 0 0 1px ${line},0 4px 14px -6px #0004}

[data-deck-layout=overview]>[data-deck=stage]{grid-template-columns:repeat(auto-fill,minmax(clamp(130px,21%,320px),1fr));
  grid-auto-rows:max-content;gap:40px 20px;padding:20px 20px 44px;overflow:hidden auto;scroll-padding:20px 0 36px}
[data-deck=pick]{position:absolute;inset:0;width:100%;padding:0;border:0;border-radius:8px;background:none;
  color:${muted};font:500 13px/1 ${font};cursor:pointer;outline-offset:5px}
[data-deck=pick]>span{position:absolute;top:calc(100% + 11px);inset-inline-start:2px}
[data-deck=pick]:hover{box-shadow:0 0 0 2px ${muted}}
[data-deck=pick][aria-current=true]{box-shadow:0 0 0 3px ${accent};color:${accent};font-weight:700}

[data-deck=root][data-window=presenter]{position:fixed!important;inset:0!important;width:100%!important;height:100%!important;
  max-width:none!important;max-height:none!important;margin:0!important;padding:0;border:0}
[data-deck=root][data-window=unrelated]{visibility:hidden}
[data-deck-layout=presenter]>[data-deck=stage]{aspect-ratio:auto;gap:8px 24px;padding:24px;
  grid-template:"now a" auto "now next" auto "now b" auto "now notes" minmax(30%,1fr)/minmax(0,5fr) minmax(0,3fr)}
[data-deck][data-in=presenter]{grid-area:next;width:100%;max-height:100%;align-self:start}
[data-deck][data-in=presenter][data-role=current]{grid-area:now}
[data-deck-layout=presenter] [data-deck-step=hidden]{visibility:visible;opacity:.25}
[data-deck=caption]{grid-area:a}
[data-deck=caption]+[data-deck=caption]{grid-area:b;margin-top:14px}
[data-deck=notes]{grid-area:notes;overflow:auto;font-size:clamp(17px,1.7vw,26px);line-height:1.5;white-space:pre-line;overflow-wrap:anywhere}
[data-deck=notes]>:first-child,[data-deck=notes]>:first-child>:first-child{margin-top:0}
@media (orientation:portrait){[data-deck-layout=presenter]>[data-deck=stage]{padding:16px;
  grid-template:"now now" auto "a a" auto "next ." auto "b b" auto "notes notes" minmax(25%,1fr)/1fr 1fr}
  [data-deck=caption]{margin-top:14px}}

[data-deck=root]:is([data-deck-layout=print],[data-deck-layout=scroll]){display:block;height:auto!important;max-height:none!important}
:is([data-deck-layout=print],[data-deck-layout=scroll])>[data-deck=stage]{aspect-ratio:auto;contain:none;overflow:visible;touch-action:auto}
[data-deck=slot][data-in=scroll]{container-name:deck-scroll}
[data-in=scroll]>[data-deck=sheet]{--deck-side:calc(7.5%/var(--deck-scale));--deck-half:calc(50%/var(--deck-scale));
  --deck-scale:max(min(var(--deck-across),var(--deck-down)),
  min(var(--deck-across)*var(--deck-w)/var(--deck-h),var(--deck-down)*var(--deck-h)/var(--deck-w)))}
[data-in=scroll]>*>[data-deck=slide]{left:0;top:0;width:calc(100%/var(--deck-scale));height:calc(100%/var(--deck-scale));
  translate:none;transform-origin:0 0}
[data-in=scroll]>*>[data-deck=slide]:has([data-animates~=position]){width:100%;height:100%;scale:none;--deck-side:7.5%;--deck-half:50%;
  font-size:calc(var(--deck-font-size,32px)*var(--deck-scale))}
@media print,(scripting:none){[data-in=scroll] [data-deck-step]{visibility:visible;opacity:1}}
[data-deck=target]{position:absolute;top:1px;width:1px;height:1px}
[data-deck-layout=print]{-webkit-print-color-adjust:exact;print-color-adjust:exact}
[data-deck][data-in=print]{break-inside:avoid;break-after:page;overflow:clip}
[data-deck-layout=print] [data-deck-step]{transition:none}
@media screen{
  [data-deck-layout=print]>[data-deck=stage]{padding:1px 3%;background:${surface}}
  [data-deck][data-in=print]{max-width:1100px;margin:3% auto;box-shadow:0 0 0 1px ${line}}}
`;
