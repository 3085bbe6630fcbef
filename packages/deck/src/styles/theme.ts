import { accent, blockGap, color, font, line, mono, muted, surface } from "./tokens.js";

const slide = ":where([data-deck=slide])";

/** Goes before a `:has()`, which would otherwise be tried on every slide of the deck, and on the rest of the page. */
const onSlide = ":is([data-deck=slide] *)";
const blocks = "h1,h2,h3,h4,p,ul,ol,pre,blockquote,figure,table,hr,div[data-deck-step]";
const media = "img,video";
/** Code with steps scrolls, so it can give up height as a picture can. */
const shrinking = `${media},[data-code-scrolls]`;
/** Wrappers of the author's that have no gap of their own, as far as their markup shows. */
const plainWrapper =
  ":is(div,section,article,header,footer,aside,figure,blockquote,details):not([data-deck],[style*=flex],[style*=grid],[class*=flex],[class*=grid])";
/** What takes a line of its own in such a wrapper. */
const spaced = `:is(${blocks},div${onSlide}:not([class]):has(>:is(${blocks})))`;
/** A wrapper of blocks alone, which looks the same as a flex column. A widget's own `div`s have classes. */
const stack =
  `${plainWrapper}${onSlide}:is(:has(>:is(${blocks},figcaption)),:is(:not([class]),[data-deck-step]):has(>div))` +
  ":not(details,[hidden],[data-scrollreel-sequence],:has(>:is(span,strong,em,b,i,code,br)))";

/*
 * A picture that is too tall shrinks to the room that is left, at any depth. For that each wrapper around it must be
 * able to shrink, and one that also holds other blocks must share its height out, as the slide does. A list or a
 * table cannot, so there a picture has at most half the slide.
 */
const pictures = `
${slide} :where(${media}){min-height:0;max-width:100%;max-height:100%;object-fit:contain}
${slide} :where(li,td) :where(${media}){max-height:calc(var(--deck-h)*.5px)}
${slide} :where(:is(div,figure,section,a,picture)${onSlide}:has(${shrinking}),p${onSlide}:has(>:is(${media},a,picture):only-child)){min-height:0}
${slide} :where(${stack}:has(${shrinking})){display:flex;flex-direction:column}
${slide} :where(${stack}:has(${media})>:is(${media},a,button,input,select)){align-self:start}
${slide} :where(svg,canvas,iframe):where([data-deck=slide]>*,[data-deck-step]>*,p>*,figure>*){max-width:100%}
${slide}>:where(canvas){min-height:0;object-fit:contain}`;

/**
 * How slides look. Sizes are in em, so that `--deck-font-size` scales them all. Steps only fade: one that moved would
 * be what absolute content inside it is placed against, until it came to rest.
 */
export const theme = `
${slide}{display:flex;flex-direction:column;justify-content:safe center;gap:.75em;padding:var(--deck-padding,2em var(--deck-side,3em));
  color:${color};font:400 var(--deck-font-size,32px)/1.4 ${font};overflow-wrap:break-word;text-size-adjust:none;-webkit-text-size-adjust:none}
${slide} :where(h1,h2,h3,h4,p,ul,ol,pre,blockquote,figure){margin:0}
${slide} :where(${plainWrapper}>${spaced}:not(:last-child)){margin-bottom:${blockGap}}
${slide} :where(${plainWrapper}>:is(${media})+:is(${blocks})){margin-top:${blockGap}}
${slide} :where(h1,h2,h3,h4){color:inherit;font-family:var(--deck-heading-font,inherit);font-weight:700;text-wrap:balance}
${slide} h1{font-size:2.9em;line-height:1.04;letter-spacing:-.035em}
${slide}>h1::before{content:"";display:block;width:.8em;height:.09em;margin-bottom:.36em;border-radius:1em;background:${accent}}
${slide} h2{font-size:1.9em;line-height:1.1;letter-spacing:-.028em;margin-bottom:.15em}
${slide} h3{font-size:1.25em;line-height:1.2;letter-spacing:-.015em}
${slide} h1+p{font-size:1.2em;color:${muted}}
${slide} :where(small,figcaption,cite){font-size:.7em;font-style:normal;color:${muted}}
${slide} :where(*+figcaption){margin-top:.4em}
${slide} :where(ul,ol){padding-inline-start:1.15em}
${slide} :where(ul,ol):where(:not([type])){list-style:revert}
${slide} :where(li+li,li>ul,li>ol){margin-top:.45em}
${slide} li::marker{color:${accent};font-weight:700}
${slide} a{color:${accent};text-decoration:underline .06em;text-underline-offset:.18em}
${slide} mark{background:none;color:${accent}}
${slide} :where(code,kbd,pre){color:inherit;font-family:${mono}}
${slide} :where(code,kbd){padding:.1em .32em;border-radius:.28em;background:${surface};font-size:.86em}
${slide} kbd{box-shadow:0 0 0 1px ${line},0 .1em 0 1px ${line}}
${slide} pre{padding:1.1em 1.3em;border:1px solid ${line};border-radius:.6em;background:${surface};font-size:.72em;
  line-height:1.55;white-space:pre-wrap;tab-size:2}
${slide} pre code{padding:0;background:none;font-size:1em}
${slide} blockquote{padding-inline-start:.8em;border-inline-start:.13em solid ${accent};font-size:1.5em;line-height:1.25;letter-spacing:-.015em}
${slide} table{border-collapse:collapse;font-size:.85em;font-variant-numeric:tabular-nums}
${slide} :where(th,td){padding:.45em 1em .45em 0;border-bottom:1px solid ${line};text-align:start}
${slide} thead th{color:${muted};font-size:.75em;letter-spacing:.06em;text-transform:uppercase}
${slide} hr{width:100%;margin:0;border:0;border-top:2px solid ${line}}
@container deck-scroll (orientation:portrait){
  ${slide} table{display:block;flex:none;overflow-x:auto;font-size:.72em}
  ${slide} :where(th,td){padding-inline-end:.6em}}
${pictures}
${slide} :where(marker,pattern,mask,clipPath){visibility:visible}
${slide} :where(button,input,select,textarea){font:inherit}
${slide}>:where(button,a,input,select){align-self:start}
${slide} :where(span,a,code,strong,em,mark):where([data-shared]){display:inline-block}
${slide} :where(h1,h2,h3,h4,p):where([data-shared]){width:fit-content}
${slide} [data-deck-step]{transition:opacity .35s,visibility .35s}
${slide} :where([data-deck-step=hidden]){visibility:hidden;opacity:0}
${slide}>[data-deck=template]{position:absolute;inset:0;display:flex;flex-direction:column;justify-content:flex-end;padding:1.1em 1.6em;
  color:${muted};font-size:.6em;text-align:start;pointer-events:none}
[data-deck=template] :where(a,button,input,select,summary){pointer-events:auto}
[data-deck=error]{display:grid;gap:.6em;justify-items:start;padding:1em 1.2em;border-inline-start:.2em solid light-dark(#c4283a,#ff8a96);background:${surface}}
[data-deck=error] code{padding:0;overflow-wrap:anywhere}
`;
