import {
  boxSize,
  findClip,
  spriteBoxStyle,
  type ClipInput,
  type SpriteRequest,
  type ViewOptions,
} from "@scrollreel/dom/internal";

function frameSize({ atlas, grid, slice }: SpriteRequest, clip: ClipInput | undefined): (number | undefined)[] {
  const scale = (atlas ?? grid)?.scale ?? 1;
  if (!atlas || slice) return [grid?.frameWidth, grid?.frameHeight].map((length) => length && length / scale);
  try {
    const { sourceWidth, sourceHeight } = findClip(atlas, clip).frames[0]!;
    return [sourceWidth / scale, sourceHeight / scale];
  } catch {
    // The player reports the wrong clip, through `onError`.
    return [];
  }
}

/** The sprite's size where the props tell it, so that the server reserves its place. */
export function knownBox(
  request: SpriteRequest,
  clip: ClipInput | undefined,
  wanted: ViewOptions,
): Record<string, string> {
  const [width = wanted.width, height = wanted.height] = frameSize(request, clip);
  return width && height ? spriteBoxStyle(...boxSize(width, height, wanted)) : {};
}
