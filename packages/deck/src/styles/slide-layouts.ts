import { accent, blockGap, muted } from "./tokens.js";

/*
 * Layouts work on flat children, such as Markdown gives, so they find their parts by selectors. Every rule weighs
 * the same, so the later one wins. Browsers match from the right, so a costly test such as `~` or `:nth-child(of)` has a cheap
 * one before it: otherwise it is tried on every slide of the deck, and on the rest of the page.
 */

const slideOf = (...layouts: string[]): string =>
  `[data-deck=slide]:where(${layouts.map((layout) => `[data-slide-layout=${layout}]`).join(",")})`;

const block = ":not([data-deck=template],style,script)";
const media = "img,video,picture,svg,canvas,iframe,[data-sprite],[data-scrollreel-sequence]";
const wrapper = "p,a,div";
const holdsMedia = `:is(${wrapper}):has(>:is(${media}):only-child,>:is(${wrapper}):only-child>:is(${media}):only-child)`;
const picture = `:where(:is([data-slide-layout]>*):nth-child(1 of :is(${media},figure,${holdsMedia})${block}))`;

/** In scroll mode a slide takes the screen's shape. */
const onTallScreen = (rules: string): string => `@container deck-scroll (orientation:portrait){${rules}}`;

const title = slideOf("title");
const section = slideOf("section");
const headings = `
${title}>:where(h1,h2){font-size:3.2em;line-height:1.02;letter-spacing:-.04em}
${title}>:where(h1~h2,h1~h3){font-size:1.4em;font-weight:500;line-height:1.2;letter-spacing:-.015em}
${slideOf("title", "section")}>:where(p){max-width:32em;color:${muted}}
${section}{align-items:center;text-align:center}
${section}>:where(h1,h2){margin:0;font-size:2.6em;line-height:1.06}
${section}>:where(h1)::before{content:none}
${section}>:where(h1,h2)::after{content:"";display:block;width:1em;height:.08em;margin:.36em auto .1em;border-radius:1em;background:${accent}}
${section}>:where(p){font-size:1.2em}
${onTallScreen(`${title}>:where(h1,h2):where(:not(h1~*)){font-size:2.6em}${section}>:where(h1,h2){font-size:2.2em}`)}`;

/*
 * The quotation mark is a shape. As a character it would be in a PDF's text, where its large box overlaps the first
 * lines, and in many fonts a reader of the PDF then mixes up their words. The two halves are joined below the box.
 */
const quotationMark =
  "polygon(0 110%,0 52%,22% 0,40% 0,26% 48%,42% 48%,42% 110%,58% 110%,58% 52%,80% 0,98% 0,84% 48%,100% 48%,100% 110%)";
const quote = slideOf("quote");
const quotation = `
${quote}{padding-inline:var(--deck-side,5em)}
${quote}>:where(blockquote){padding:0;border:0;font-size:1.8em;font-weight:600;line-height:1.2;letter-spacing:-.025em;text-wrap:balance}
${quote}>:where(blockquote)::before{content:"";display:block;width:1.15em;height:.9em;margin:.3em 0 .45em;background:${accent};clip-path:${quotationMark}}
${quote}>:where(blockquote~p){color:${muted}}
${onTallScreen(`${quote}>:where(blockquote){font-size:1.55em}`)}`;

/*
 * The first column floats and the second flows beside it, so that neither's blocks line up with the other's, as they
 * would in a grid. The second starts at a rule, or else at the second h3, or else is the last block.
 */
const columns = "[data-deck=columns]";
const withRule = `${columns}:where(:has(>hr))`;
const withSubheadings = `${columns}:where(:has(>h3~h3):not(:has(>hr)))`;
const withNeither = `${columns}:where(:not(:has(>hr,>h3~h3)))`;
const inColumn = `:not(h1,h2)${block}`;
const child = `:where(${columns}>*)`;
const lastBlock = `:nth-last-child(1 of ${block})`;
const firstColumn = [
  `${withRule}>${child}:where(${inColumn}:not(hr~*))`,
  `${withSubheadings}>${child}:where(:is(h3,h3~${inColumn}):not(h3~h3,h3~h3~*))`,
  `${withNeither}>${child}:where(${inColumn}:not(${lastBlock}))`,
].join(",");
const secondColumn = [
  `${withRule}>${child}:where(hr~${block})`,
  `${withSubheadings}>${child}:where(h3~h3,h3~h3~${block})`,
  `${withNeither}>${child}:where(${inColumn}~${lastBlock})`,
].join(",");
/** Floats cannot share out a height, so this is the slide's less its margins and a heading of one line. */
const columnHeight = "calc(var(--deck-h)*1px - var(--deck-font-size,32px)*8)";
const twoColumns = `
${columns}{display:flow-root;flex:none}
${columns}>:where(${block}){margin-bottom:${blockGap}}
${columns}>:where(h1,h2){margin-bottom:.55em}
${columns}>:where(h3){margin-bottom:.5em}
${columns}>:where(hr){display:none}
${columns}>:where(${media}){display:block}
${columns} :where(img,video,[data-code-scrolls]){max-height:${columnHeight}}
${firstColumn}{float:inline-start;clear:inline-start;box-sizing:border-box;width:47.5%}
${secondColumn}{box-sizing:border-box;width:47.5%;margin-inline-start:52.5%}
${onTallScreen(`${firstColumn},${secondColumn}{float:none;width:auto;margin-inline-start:0}`)}`;

// A padding in percent would be a share of the deck's box, so `--deck-half` holds half the slide's own width.
const beside = slideOf("image-left", "image-right");
const full = slideOf("full-image");
const pictures = `
${slideOf("image-left")}{padding-left:calc(var(--deck-half) + .75em)}
${slideOf("image-right")}{padding-right:calc(var(--deck-half) + .75em)}
${beside}>${picture}{position:absolute;inset-block:2em;width:100%;height:100%;max-width:calc(50% - 3em);max-height:calc(100% - 4em);
  margin:auto;object-fit:contain}
${beside}>${picture}:where(:not(${media})){display:flex;flex-direction:column;align-items:center;justify-content:center}
${beside}>${picture}:where([data-sprite]){width:fit-content;height:fit-content}
${slideOf("image-left")}>${picture}{left:2em;right:calc(50% + 1em)}
${slideOf("image-right")}>${picture}{left:calc(50% + 1em);right:2em}
${beside}>${picture} :where(img,video){align-self:center}
${full}{justify-content:safe flex-end;isolation:isolate;color-scheme:dark}
${full}>${picture}{position:absolute;inset:0;z-index:-2;width:100%;height:100%;object-fit:cover}
${full}>${picture} :where(${media}){position:absolute;inset:0;width:100%;height:100%;object-fit:cover}
${full}:where(:has(>${block}~${block},>:is(h1,h2,h3)))::before{content:"";position:absolute;inset:0;z-index:-1;
  background:linear-gradient(#0000 25%,#000000d0);pointer-events:none}
${full}>:where(h1+p){color:inherit}
${onTallScreen(`
${beside}{padding-inline:var(--deck-side)}
${beside}>${picture}{position:relative;inset:auto;width:100%;max-width:100%;height:auto;max-height:45%;margin-block:0}`)}`;

/** The values of a slide's `layout` prop. */
export const slideLayouts: string = headings + quotation + twoColumns + pictures;
