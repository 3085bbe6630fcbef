import type { Sheet } from "../model.js";
import { splitNames } from "../names.js";
import type { AtlasFile, DraftFrame } from "../options.js";
import { excerpt, limitFrames, refuse, refuseFormat } from "../refuse.js";
import { flagOf, numberOf } from "../syntax/json.js";
import { scanXml, type Attributes } from "../syntax/xml.js";
import { rectOf, sheetOf, type Page } from "./page.js";
import { formatOfXmlRoot } from "./unsupported.js";

function readCell(cell: Attributes, sheet: number): DraftFrame {
  const stored = rectOf({ x: 0, y: 0, ...cell });
  const rotated = flagOf(cell.rotated);
  // XML gives the size as stored, where JSON gives it upright.
  const width = rotated ? stored.height : stored.width;
  const height = rotated ? stored.width : stored.height;
  const box = rectOf({ x: cell.frameX ?? 0, y: cell.frameY ?? 0, w: cell.frameWidth, h: cell.frameHeight });
  const trimmed = box.width > 0 && box.height > 0;
  return {
    ...stored,
    name: cell.name,
    sheet,
    width,
    height,
    rotated,
    // The file negates the offsets. Subtracting from 0 avoids -0.
    offsetX: trimmed ? 0 - box.x : 0,
    offsetY: trimmed ? 0 - box.y : 0,
    sourceWidth: trimmed ? box.width : width,
    sourceHeight: trimmed ? box.height : height,
    flipX: flagOf(cell.flipX) || undefined,
    flipY: flagOf(cell.flipY) || undefined,
  };
}

interface Cell {
  name: string;
  attributes: Attributes;
  frame: DraftFrame;
}

/** Animate writes a pivot on a clip's first frame only, and it holds for those that follow. */
function framesWithPivots(cells: readonly Cell[], adobe: boolean): DraftFrame[] {
  const pivots = new Map<string, Attributes>();
  const frames: DraftFrame[] = [];
  for (const { stem, item } of splitNames(cells, adobe)) {
    const { attributes, frame } = item;
    if (attributes.pivotX ?? attributes.pivotY) pivots.set(stem, attributes);
    const pivot = pivots.get(stem);
    if (pivot && frame.sourceWidth && frame.sourceHeight) {
      const x = (numberOf(pivot.pivotX) ?? 0) / frame.sourceWidth;
      const y = (numberOf(pivot.pivotY) ?? 0) / frame.sourceHeight;
      frames.push({ ...frame, pivot: { x, y } });
    } else {
      frames.push(frame);
    }
  }
  return frames;
}

function refuseRoot(name: string, url: string): never {
  const format = formatOfXmlRoot(name);
  const cause = `its root is <${excerpt(name)}>`;
  if (format) refuseFormat(url, format, `${cause}, so it is`);
  refuse(url, `${cause}, where Starling and Sparrow XML have <TextureAtlas>. Read it with the parser option.`);
}

/** Starling and Sparrow XML. */
export function readStarling({ text, url }: AtlasFile): Page {
  const sheets: Sheet[] = [];
  const cells: Cell[] = [];
  let scale: number | undefined;
  scanXml(text, url, (name, attributes) => {
    if (name === "TextureAtlas") {
      sheets.push(sheetOf(attributes.imagePath, attributes));
      scale ??= numberOf(attributes.scale);
    } else if (!sheets.length) {
      refuseRoot(name, url);
    } else if (name === "SubTexture") {
      cells.push({ name: attributes.name ?? "", attributes, frame: readCell(attributes, sheets.length - 1) });
      limitFrames(cells.length, url);
    } else if (name === "sprite" && !cells.length) {
      refuseFormat(url, "TexturePacker's generic XML, with no <SubTexture> frames");
    }
  });
  if (!cells.length) refuse(url, "it has no <SubTexture> frames. Export it as Starling or Sparrow XML.");

  const adobe = /Adobe (Animate|Flash)/.test(text.slice(0, 1000));
  return { sheets, frames: framesWithPivots(cells, adobe), scale, adobe, unordered: true };
}
