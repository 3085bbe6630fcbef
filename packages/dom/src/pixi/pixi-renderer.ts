import { Sprite, Texture, type NineSliceSprite, type SCALE_MODE, type TilingSprite } from "pixi.js";
import { fail } from "#core/errors.js";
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

/** Shows frames as the texture of a Pixi sprite: the one given, or a new one. A frame's pivot becomes its anchor. */
export function pixiRenderer<Target extends Textured = Sprite>(
  sprite: Target = new Sprite() as Target,
  { scaleMode }: PixiRendererOptions = {},
): PixiRenderer<Target> {
  if (!sprite?.texture) fail("pixiRenderer takes a Pixi sprite, or nothing, and then its options.");
  let held: { atlas: LoadedAtlas; textures: Textures } | undefined;
  let shown: Texture | undefined;

  function dispose(): void {
    if (!sprite.destroyed && sprite.texture === shown) sprite.texture = Texture.EMPTY;
    held = void held?.textures.release();
  }

  return {
    sprite,
    dispose,
    render(frame, atlas) {
      if (sprite.destroyed) return;
      if (held?.atlas !== atlas) dispose();
      held ??= { atlas, textures: holdTextures(atlas) };
      sprite.texture = shown = held.textures.of(frame);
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
