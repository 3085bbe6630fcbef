import {
  boxSize,
  findClip,
  naturalSize,
  spriteBoxStyle,
  type BoxSize,
  type ClipInput,
  type SpriteRequest,
  type ViewOptions,
} from "@scrollreel/media/internal";

function firstFrameSize({ atlas, grid, slice }: SpriteRequest, clip: ClipInput | undefined): Partial<BoxSize> {
  if (!atlas || slice) {
    const scale = (atlas ?? grid)?.scale ?? 1;
    const toCssPixels = (length?: number): number | undefined => (length === undefined ? undefined : length / scale);
    return { width: toCssPixels(grid?.frameWidth), height: toCssPixels(grid?.frameHeight) };
  }
  try {
    const [first] = findClip(atlas, clip).frames;
    return first ? naturalSize(first, atlas) : {};
  } catch {
    // The player reports the wrong clip, through `onError`.
    return {};
  }
}

/** The sprite's size where the props tell it, so that the server reserves its place. */
export function knownBox(
  request: SpriteRequest,
  clip: ClipInput | undefined,
  wanted: ViewOptions,
): Record<string, string> {
  const { width = wanted.width, height = wanted.height } = firstFrameSize(request, clip);
  return width && height ? spriteBoxStyle(boxSize({ width, height }, wanted)) : {};
}
