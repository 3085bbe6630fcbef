import type { AtlasFrame } from "@scrollreel/core";
import { fail } from "@scrollreel/core/internal";
import { canvasPainter } from "./canvas-painter.js";
import { elementPainter, type Painter } from "./element-painter.js";
import type { LoadedAtlas } from "./loaded-atlas.js";
import type { NineSliceOptions } from "./pieces.js";
import { boxSize, setSpriteBox } from "./sprite-box.js";

export interface ViewOptions extends NineSliceOptions {
  /** What holds the pixels. "canvas" falls back to "dom" where there is no context. Default: "dom". */
  renderer?: "dom" | "canvas";
  /** The size in CSS pixels until CSS gives another, also before loading. Default: the frame's own. */
  width?: number;
  height?: number;
}

export interface SpriteView {
  show(frame: AtlasFrame, atlas: LoadedAtlas, options: ViewOptions): void;
  clear(): void;
}

function painterFor(host: HTMLElement, kind: ViewOptions["renderer"]): Painter {
  if (kind !== "dom" && kind !== "canvas") fail(`unknown renderer "${kind}". Use "dom" or "canvas".`);
  return (kind === "canvas" && canvasPainter(host)) || elementPainter(host);
}

/** Sizes `box` to each frame and paints it in `host`, which is within the box. */
export function createSpriteView(box: HTMLElement, host: HTMLElement): SpriteView {
  let painter: Painter | undefined;
  let kind: ViewOptions["renderer"];
  const clear = (): void => (painter = void painter?.dispose());
  return {
    clear,
    show(frame, atlas, options) {
      if (kind !== (kind = options.renderer ?? "dom")) clear();
      setSpriteBox(box, ...boxSize(frame.sourceWidth / atlas.scale, frame.sourceHeight / atlas.scale, options));
      (painter ??= painterFor(host, kind)).paint(frame, atlas, options);
    },
  };
}
