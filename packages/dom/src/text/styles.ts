// The rules that show pieces in place of the original. The tags are our own, so that no `h1 span` of the page's applies.
import { adoptStyles } from "../platform/styles.js";
import { FOCUSED } from "../stylesheet/text.js";

export const OVERLAY_TAG = "scrollreel-pieces";
export const MASK_TAG = "scrollreel-mask";
export const PIECE_TAG = "scrollreel-piece";
export const PART_TAG = "scrollreel-part";

/** On the root while its text is hidden. The value is "gradient" if its own background paints the letters. */
export const HIDDEN_ATTRIBUTE = "data-scrollreel-split";
/** On the root while the text is being hidden or shown, which the author's transitions must not slow down. */
export const SWITCHING_ATTRIBUTE = "data-scrollreel-switching";
/** On elements that stay as they are. */
export const SKIPPED_ATTRIBUTE = "data-scrollreel-skipped";

/** Undoes what pages set on `*`. `all: unset` would too, but makes each copy several times as costly to style. */
const RESET =
  "font:inherit;color:inherit;letter-spacing:inherit;text-align:inherit;" +
  "margin:0;padding:0;border:0;max-width:none;background:none;transition:none";

/** Tells whether the browser could take them. */
export function adoptTextStyles(element: Element): boolean {
  // The original shows on paper, in forced colours, and while the keyboard's focus is in it.
  const media = "@media screen and (forced-colors:none)";
  const root = `[${HIDDEN_ATTRIBUTE}]:not(${FOCUSED})`;
  const exempt = `:is(${OVERLAY_TAG},[${SKIPPED_ATTRIBUTE}])`;
  const inner = `${root} :not(${exempt},${exempt} *)`;
  // Before a pseudo-element WebKit lets `inner` match copies too. They are all empty.
  const filled = `${inner}:not(:empty)`;
  const ours = `${OVERLAY_TAG},${OVERLAY_TAG} :is(${MASK_TAG},${PIECE_TAG},${PART_TAG})`;
  const ink = "-webkit-text-fill-color:currentcolor;-webkit-text-stroke-color:currentcolor";

  // Only the ink goes, so that a selection, a match of find in page and a click all work as ever.
  const original = `
    :where([${HIDDEN_ATTRIBUTE}],[${SWITCHING_ATTRIBUTE}]){position:relative}
    [${SWITCHING_ATTRIBUTE}],[${SWITCHING_ATTRIBUTE}] *{transition:none!important}
    ${media}{
      ${root},${inner}{
        -webkit-text-fill-color:transparent!important;-webkit-text-stroke-color:transparent!important;
        text-decoration-color:transparent!important;text-emphasis-color:transparent!important;text-shadow:none!important}
      ${root}[${HIDDEN_ATTRIBUTE}=gradient],${inner}{background:none!important}
      ${inner}{border-color:transparent!important;box-shadow:none!important}
      ${inner}:is(img,svg,:empty),${filled}::before,${filled}::after{opacity:0!important}
      ${root} [${SKIPPED_ATTRIBUTE}],${root}::before,${root}::after{${ink}}}`;

  // Containment keeps a piece that travels from making anything scroll.
  const copies = `
    ${ours}{${RESET};position:absolute;display:block;box-sizing:border-box}
    ${OVERLAY_TAG}{
      opacity:0;left:0;top:0;contain:layout size;pointer-events:none;
      white-space:pre;text-align:left;text-indent:0;text-emphasis:none;${ink}}
    ${OVERLAY_TAG} ${MASK_TAG}{overflow:clip}
    ${PART_TAG}[data-text]::before{${RESET};content:attr(data-text)}
    @media print{${OVERLAY_TAG}{display:none}}
    ${media}{${root}>${OVERLAY_TAG}{opacity:1}}`;

  return adoptStyles(element, original, copies);
}
