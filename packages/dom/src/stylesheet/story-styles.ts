// The default styles of a story.
import { plainStyles } from "./plain-styles.js";

export const PAGE: string = "calc(var(--scrollreel-screen) - var(--scrollreel-inset))";
export const HOLD: string = `calc(${PAGE}*var(--scrollreel-hold))`;

const story =
  // Fixed children add no intrinsic width, so a centring parent would shrink the story to nothing. `100%` would overflow by its margins.
  "[data-scrollreel~=story]{--scrollreel-screen:100svh;--scrollreel-inset:0px;--scrollreel-lead:0px;" +
  "width:-webkit-fill-available}" +
  "[data-scrollreel~=story-x]{--scrollreel-screen:100vw;--scrollreel-flow:row;display:flex;" +
  "flex-direction:var(--scrollreel-flow);width:max-content;height:100svh;max-height:100%}" +
  // `clip-path` keeps pins within the story without becoming what they are fixed to, as a transform would.
  // The inset is 0, except on an axis along which the story has no length: there it is far outside.
  "[data-scrollreel~=clipped]{--scrollreel-clip:inset(min(0px,(100% - 1px)*1000000));clip-path:var(--scrollreel-clip)}" +
  '[data-scrollreel~=inset]:before{content:"";display:block;flex:0 0 var(--scrollreel-lead)}' +
  "[data-scrollreel~=inset][data-scrollreel~=story-y]:before{height:var(--scrollreel-lead)}";

const page =
  // `overflow: hidden` would make each page a scroller, which captures sticky positioning.
  "[data-scrollreel~=page]{display:flow-root;position:relative;box-sizing:border-box;overflow:clip}" +
  "@media screen{[data-scrollreel~=y][data-scrollreel-distant]{content-visibility:auto}}" +
  `[data-scrollreel~=y]{height:${PAGE}}` +
  `[data-scrollreel~=x]{width:${PAGE}}` +
  `[data-scrollreel~=grow-y]{min-height:${PAGE}}` +
  `[data-scrollreel~=grow-x]{min-width:${PAGE}}`;

const hold =
  "[data-scrollreel~=hold]{--scrollreel-hold:attr(data-hold type(<number>))}" +
  "[data-scrollreel~=hold-x]{display:flex;flex-direction:var(--scrollreel-flow)}" +
  "@media not print{" +
  '[data-scrollreel~=hold]:after{content:"";display:block}' +
  "[data-scrollreel~=hold-y]>*{position:sticky;top:var(--scrollreel-inset);inset-inline-start:0}" +
  // A page sticks only to the side that it is scrolled towards, since on the other it has no room.
  "[data-scrollreel~=hold-x]>*{position:sticky;top:0;left:var(--scrollreel-inset);right:0}" +
  "[data-scrollreel~=hold-x]:dir(rtl)>*{left:0;right:var(--scrollreel-inset)}" +
  `[data-scrollreel~=hold-y]:after{height:${HOLD}}` +
  `[data-scrollreel~=hold-x]:after{width:${HOLD}}}`;

const print =
  "@media print{[data-scrollreel~=story]{display:block;clip-path:none}" +
  "[data-scrollreel~=page]{overflow:visible;break-inside:avoid}}";

export const storyStyles: string = story + page + hold + print + plainStyles;
