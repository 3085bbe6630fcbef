import { plainStyles } from "../scene/plain-styles.js";

// `clip-path` keeps pins within the story without becoming what they are fixed to, as a transform would.
// `overflow: hidden` would make each page a scroller, which captures sticky positioning.
// Pins have no width to lend, so a centring parent would shrink the story to nothing. `100%` would overflow by its margins.
export const storyStyles: string =
  "[data-scrollreel~=story]{--scrollreel-screen:100svh;clip-path:inset(0);width:-webkit-fill-available}" +
  "[data-scrollreel~=story-x]{--scrollreel-screen:100vw;display:flex;width:max-content;height:100svh;max-height:100%}" +
  "[data-scrollreel~=page]{display:flow-root;position:relative;box-sizing:border-box;overflow:clip}" +
  "[data-scrollreel~=y]{height:var(--scrollreel-screen)}" +
  "[data-scrollreel~=x]{width:var(--scrollreel-screen)}" +
  "[data-scrollreel~=grow-y]{min-height:var(--scrollreel-screen)}" +
  "[data-scrollreel~=grow-x]{min-width:var(--scrollreel-screen)}" +
  "[data-scrollreel~=hold-x]{display:flex}" +
  "@media not print{" +
  "[data-scrollreel~=hold]>*{position:sticky;top:0;inset-inline-start:0}" +
  '[data-scrollreel~=hold]:after{content:"";display:block}' +
  "[data-scrollreel~=hold-y]:after{height:calc(var(--scrollreel-screen)*var(--scrollreel-hold))}" +
  "[data-scrollreel~=hold-x]:after{width:calc(var(--scrollreel-screen)*var(--scrollreel-hold))}}" +
  "@media print{[data-scrollreel~=story]{display:block;clip-path:none}" +
  "[data-scrollreel~=page]{overflow:visible;break-inside:avoid}}" +
  plainStyles;
