import type { NineSliceSprite, SCALE_MODE, Sprite, Texture, TilingSprite } from "pixi.js";
import { fail } from "@scrollreel/core/internal";
import type { Renderer } from "../player/types.js";
import type { LoadedAtlas } from "../renderers/loaded-atlas.js";
import { holdTextures, type Textures } from "./textures.js";

type Textured = Sprite | NineSliceSprite | TilingSprite;

export interface PixiRendererOptions {
  /** "nearest" keeps pixel art sharp. It applies to every sprite of the same atlas. Default: Pixi's own. */
  scaleMode?: SCALE_MODE;
}

export interface PixiRenderer<Target extends Textured = Sprite> extends Renderer<LoadedAtlas> {
  /** For you to put on the stage, to place, and in the end to destroy. */
  readonly sprite: Target;
  dispose(): void;
}

/** Shows frames as the texture of a Pixi sprite. A frame's pivot becomes its anchor. */
export function pixiRenderer<Target extends Textured = Sprite>(
  sprite: Target,
  { scaleMode }: PixiRendererOptions = {},
): PixiRenderer<Target> {
  if (!sprite?.texture) fail("pixiRenderer has no sprite. Pass one from pixi.js, such as new Sprite().");
  // pixi.js cannot be imported on a server, so its classes are taken from the sprite.
  const { EMPTY } = sprite.texture.constructor as typeof Texture;
  let held: { atlas: LoadedAtlas; textures: Textures } | undefined;
  let shown: Texture | undefined;

  function dispose(): void {
    if (!sprite.destroyed && sprite.texture === shown) sprite.texture = EMPTY;
    held?.textures.release();
    held = undefined;
  }

  return {
    sprite,
    dispose,
    render(frame, atlas) {
      if (sprite.destroyed) return;
      if (held?.atlas !== atlas) dispose();
      held ??= { atlas, textures: holdTextures(atlas, EMPTY) };
      shown = held.textures.of(frame);
      sprite.texture = shown;
      if (scaleMode && shown.source.scaleMode !== scaleMode) {
        shown.source.scaleMode = scaleMode;
        shown.source.style.update();
      }
      if (frame.pivot) sprite.anchor?.set(frame.pivot.x, frame.pivot.y);
      if (frame.borders && "leftWidth" in sprite) {
        sprite.leftWidth = frame.borders.left / atlas.scale;
        sprite.topHeight = frame.borders.top / atlas.scale;
        sprite.rightWidth = frame.borders.right / atlas.scale;
        sprite.bottomHeight = frame.borders.bottom / atlas.scale;
      }
    },
  };
}
