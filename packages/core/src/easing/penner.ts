// One export for each name, so that a bundle keeps only the curves that it uses.
import {
  Back,
  Bounce,
  Circ,
  Cubic,
  easeInOut,
  easeOut,
  Elastic,
  Expo,
  Quad,
  Quart,
  Quint,
  Sine,
  WideBack,
  WideElastic,
  type EasingFunction,
} from "./curves.js";

export const easeInSine: EasingFunction = Sine;
export const easeOutSine: EasingFunction = /* #__PURE__ */ easeOut(Sine);
export const easeInOutSine: EasingFunction = /* #__PURE__ */ easeInOut(Sine);
export const easeInQuad: EasingFunction = Quad;
export const easeOutQuad: EasingFunction = /* #__PURE__ */ easeOut(Quad);
export const easeInOutQuad: EasingFunction = /* #__PURE__ */ easeInOut(Quad);
export const easeInCubic: EasingFunction = Cubic;
export const easeOutCubic: EasingFunction = /* #__PURE__ */ easeOut(Cubic);
export const easeInOutCubic: EasingFunction = /* #__PURE__ */ easeInOut(Cubic);
export const easeInQuart: EasingFunction = Quart;
export const easeOutQuart: EasingFunction = /* #__PURE__ */ easeOut(Quart);
export const easeInOutQuart: EasingFunction = /* #__PURE__ */ easeInOut(Quart);
export const easeInQuint: EasingFunction = Quint;
export const easeOutQuint: EasingFunction = /* #__PURE__ */ easeOut(Quint);
export const easeInOutQuint: EasingFunction = /* #__PURE__ */ easeInOut(Quint);
export const easeInExpo: EasingFunction = Expo;
export const easeOutExpo: EasingFunction = /* #__PURE__ */ easeOut(Expo);
export const easeInOutExpo: EasingFunction = /* #__PURE__ */ easeInOut(Expo);
export const easeInCirc: EasingFunction = Circ;
export const easeOutCirc: EasingFunction = /* #__PURE__ */ easeOut(Circ);
export const easeInOutCirc: EasingFunction = /* #__PURE__ */ easeInOut(Circ);
export const easeInBack: EasingFunction = Back;
export const easeOutBack: EasingFunction = /* #__PURE__ */ easeOut(Back);
export const easeInOutBack: EasingFunction = /* #__PURE__ */ easeInOut(WideBack);
export const easeInElastic: EasingFunction = Elastic;
export const easeOutElastic: EasingFunction = /* #__PURE__ */ easeOut(Elastic);
export const easeInOutElastic: EasingFunction = /* #__PURE__ */ easeInOut(WideElastic);
export const easeInBounce: EasingFunction = Bounce;
export const easeOutBounce: EasingFunction = /* #__PURE__ */ easeOut(Bounce);
export const easeInOutBounce: EasingFunction = /* #__PURE__ */ easeInOut(Bounce);
