/** Paper and pages without script do not scroll anything into view, so what an animation would hide is shown. */
export const plainStyles: string =
  "@media print,(scripting:none){" +
  "[data-animates~=opacity]{opacity:1!important}" +
  "[data-animates~=filter]{filter:none!important}" +
  "[data-animates~=clipPath]{clip-path:none!important}" +
  "[data-animates~=pathLength]{stroke-dasharray:none!important}}" +
  "@media print{" +
  "[data-animates~=position]{position:static!important}" +
  "[data-animates~=transform]{transform:none!important;translate:none!important}}";
