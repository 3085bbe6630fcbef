import { useMemo, type ReactElement } from "react";
import type { AtlasFrame, Rect } from "scrollreel/core";
import type { LoadedAtlas } from "scrollreel/dom";

const cellOf = ({ x, y, width, height, rotated }: AtlasFrame): Rect =>
  rotated ? { x, y, width: height, height: width } : { x, y, width, height };

/** The sheet that holds a frame, with every cell marked and that frame's outlined. */
export function SheetView({
  atlas,
  frame,
  name,
}: {
  atlas: LoadedAtlas;
  frame: AtlasFrame;
  name?: string;
}): ReactElement {
  const { sheet } = frame;
  const cells = useMemo(
    () =>
      atlas.frames
        .filter((each) => each.sheet === sheet)
        .map(cellOf)
        .map((cell) => `M${cell.x} ${cell.y}h${cell.width}v${cell.height}h${-cell.width}z`)
        .join(""),
    [atlas, sheet],
  );
  const image = atlas.images[sheet];
  if (!image) throw new Error(`A frame lies on sheet ${sheet}, which the atlas does not have.`);
  const { width, height } = image;
  return (
    <figure className="panel sheet">
      <figcaption className="panel-title">
        <b>{name}</b>
        <span>
          {atlas.sheets.length > 1 && `${sheet + 1} of ${atlas.sheets.length} · `}
          {width} × {height}
        </span>
      </figcaption>
      <div className="checks">
        <svg viewBox={`0 0 ${width} ${height}`} role="img" aria-label="The sheet, with the current cell outlined">
          <image
            href={atlas.sheets[sheet]?.url}
            width={width}
            height={height}
            style={{ imageRendering: Math.max(width, height) < 300 ? "pixelated" : undefined }}
          />
          <path d={cells} />
          <rect {...cellOf(frame)} data-testid="cell" />
        </svg>
      </div>
    </figure>
  );
}
