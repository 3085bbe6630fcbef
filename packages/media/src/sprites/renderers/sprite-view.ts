import type { AtlasFrame } from "@scrollreel/atlas";
import { fail } from "@scrollreel/core/internal";
import { canvasPainter } from "./canvas-painter.js";
import { elementPainter, type Painter } from "./element-painter.js";
import type { LoadedAtlas } from "./loaded-atlas.js";
import type { NineSliceOptions } from "./pieces.js";
import { boxSize, naturalSize, setSpriteBox } from "./sprite-box.js";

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
  const onCanvas = kind === "canvas" ? canvasPainter(host) : undefined;
  return onCanvas ?? elementPainter(host);
}

/** Sizes `box` to each frame and paints it in `host`, which is within the box. */
export function createSpriteView(box: HTMLElement, host: HTMLElement): SpriteView {
  let painter: Painter | undefined;
  let painterKind: ViewOptions["renderer"];

  function clear(): void {
    painter?.dispose();
    painter = undefined;
  }

  return {
    clear,
    show(frame, atlas, options) {
      const kind = options.renderer ?? "dom";
      if (kind !== painterKind) clear();
      painterKind = kind;
      setSpriteBox(box, boxSize(naturalSize(frame, atlas), options));
      painter ??= painterFor(host, kind);
      painter.paint(frame, atlas, options);
    },
  };
}
