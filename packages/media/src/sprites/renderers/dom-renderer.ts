import { fail } from "@scrollreel/core/internal";
import { adoptStyles } from "@scrollreel/dom/internal";
import type { Renderer } from "../player/types.js";
import { elementPainter } from "./element-painter.js";
import type { LoadedAtlas } from "./loaded-atlas.js";
import type { NineSliceOptions } from "./pieces.js";
import { clearSpriteBox, naturalSize, setSpriteBox, spriteBoxCss } from "./sprite-box.js";

/** Shows frames in an empty element, which has the frame's size until CSS gives it another. */
export function domRenderer(element: HTMLElement, options: NineSliceOptions = {}): Renderer<LoadedAtlas> {
  if (!element?.style) fail(`domRenderer got ${element}. Pass an element.`);
  const painter = elementPainter(element);
  element.toggleAttribute("data-sprite", true);
  return {
    element,
    render(frame, atlas) {
      adoptStyles(element, spriteBoxCss);
      setSpriteBox(element, naturalSize(frame, atlas));
      painter.paint(frame, atlas, options);
    },
    dispose() {
      painter.dispose();
      // Another renderer may have taken the element over already.
      if (element.firstElementChild) return;
      element.removeAttribute("data-sprite");
      clearSpriteBox(element);
    },
  };
}
