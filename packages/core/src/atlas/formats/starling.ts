import type { Sheet } from "../model.js";
import { splitNames } from "../names.js";
import type { AtlasFile, DraftFrame } from "../options.js";
import { excerpt, limitFrames, refuse } from "../refuse.js";
import { flagOf, numberOf } from "../syntax/json.js";
import { scanXml, type Attributes } from "../syntax/xml.js";
import { rectOf, sheetOf, type Page } from "./page.js";

function readCell(cell: Attributes, sheet: number): DraftFrame {
  const stored = rectOf({ x: 0, y: 0, ...cell });
  const rotated = flagOf(cell.rotated);
  // XML gives the size as stored, where JSON gives it upright.
  const [width, height] = rotated ? [stored.height, stored.width] : [stored.width, stored.height];
  const box = rectOf({ x: cell.frameX ?? 0, y: cell.frameY ?? 0, w: cell.frameWidth, h: cell.frameHeight });
  const trimmed = box.width > 0 && box.height > 0;
  return {
    ...stored,
    name: cell.name,
    sheet,
    width,
    height,
    rotated,
    offsetX: trimmed ? 0 - box.x : 0,
    offsetY: trimmed ? 0 - box.y : 0,
    sourceWidth: trimmed ? box.width : width,
    sourceHeight: trimmed ? box.height : height,
    flipX: flagOf(cell.flipX) || undefined,
    flipY: flagOf(cell.flipY) || undefined,
  };
}

/** Starling and Sparrow XML. */
export function readStarling({ text, url }: AtlasFile): Page {
  const sheets: Sheet[] = [];
  const cells: Attributes[] = [];
  const frames: DraftFrame[] = [];
  let scale: number | undefined;
  scanXml(text, url, (name, attributes) => {
    if (name === "TextureAtlas") {
      sheets.push(sheetOf(attributes.imagePath, attributes));
      scale ??= numberOf(attributes.scale);
    } else if (!sheets.length) {
      refuse(url, `its root is <${excerpt(name)}>, where Starling and Sparrow XML have <TextureAtlas>.`);
    } else if (name === "SubTexture") {
      limitFrames(cells.push(attributes), url);
      frames.push(readCell(attributes, sheets.length - 1));
    }
  });
  if (!frames.length) refuse(url, "it has no <SubTexture> frames. Export it as Starling or Sparrow XML.");

  // Animate writes a pivot on a clip's first frame only, and it holds for those that follow.
  const adobe = /Adobe (Animate|Flash)/.test(text.slice(0, 1000));
  const pivots = new Map<string, Attributes>();
  splitNames(
    cells.map((cell) => cell.name ?? ""),
    adobe,
  ).forEach(({ stem }, index) => {
    const [cell, frame] = [cells[index]!, frames[index]!];
    if (cell.pivotX ?? cell.pivotY) pivots.set(stem, cell);
    const pivot = pivots.get(stem);
    if (pivot && frame.sourceWidth && frame.sourceHeight) {
      const [x = 0, y = 0] = [pivot.pivotX, pivot.pivotY].map(numberOf);
      frame.pivot = { x: x / frame.sourceWidth, y: y / frame.sourceHeight };
    }
  });
  return { sheets, frames, scale, adobe, unordered: true };
}
