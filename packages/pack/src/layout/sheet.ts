import { readFile } from "node:fs/promises";
import type { ReelFrame } from "scrollreel/core";
import sharp from "sharp";
import { fail, failTo } from "../errors.js";
import { maxSheetPixels } from "../limits.js";
import { digestOf } from "../output/ownership.js";
import { mapPool, workersFor } from "../pool.js";
import { arrange } from "./arrange.js";
import { defaultMaxSize } from "./choose.js";
import { counter, type Laid, type Work } from "./layout.js";
import { stamp, trim } from "./pixels.js";

/** A distinct trimmed picture. Its pixels wait on disk, so that memory does not grow with the frames. */
interface Cutout {
  path: string;
  width: number;
  height: number;
  place?: { sheet: number; x: number; y: number };
}

const maxWebpSize = 16_383;

/** Decodes and trims every frame. Frames with the same pixels share a cutout, wherever in their box those lie. */
async function cutOut({ job, frames, encoder, stage }: Work, maxSize: number, extrude: number) {
  const checkFit = (file: string, width: number, height: number): void => {
    if (Math.max(width, height) + 2 * extrude <= maxSize) return;
    const size = `${width}×${height}${extrude ? ` and ${extrude} px of --extrude on each side` : ""}`;
    fail(`${file} is too large for a sheet: ${size}, in ${maxSize}. Raise --max-size, or use --layout sequence.`);
  };
  const cuts = job.trim !== false && !encoder.background;
  // What cannot shrink is refused before any work.
  for (const { file, width, height, hasAlpha } of frames.sources) if (!cuts || !hasAlpha) checkFit(file, width, height);

  const cutouts = new Map<string, Cutout>();
  let pixels = 0;
  const tick = counter(job, "frames", frames.count);
  return mapPool(frames, workersFor(frames.largest), job.signal, async (frame) => {
    const { file } = frame.source;
    const { data, info } = await encoder
      .inspect(frame)
      .then(() => encoder.open(frame).ensureAlpha().raw().toBuffer({ resolveWithObject: true }))
      .catch((error) => failTo(`read ${file}`, error));
    const { data: kept, width, height, offsetX, offsetY } = trim({ data, ...info }, cuts);
    checkFit(file, width, height);
    const key = digestOf(`${width} `, kept);
    if (!cutouts.has(key)) {
      if ((pixels += (width + 2 * extrude) * (height + 2 * extrude)) > maxSheetPixels) {
        fail(`with ${file} the sheets would have more than ${maxSheetPixels} pixels. Use --layout sequence.`);
      }
      const path = stage.scratch();
      cutouts.set(key, { path, width, height });
      await stage.write(path, kept);
    }
    tick();
    const trimmed = width < info.width || height < info.height;
    const box = trimmed && { offsetX, offsetY, sourceWidth: info.width, sourceHeight: info.height };
    return { name: frame.name, cutout: cutouts.get(key)!, rest: { width, height, ...box, duration: frame.duration } };
  });
}

/** Packs the frames onto as many sheets as they need. */
export async function laySheets(work: Work): Promise<Laid> {
  const { job, encoder, stage } = work;
  const { padding = 2, extrude = 1 } = job;
  const maxSize = Math.min(job.maxSize ?? defaultMaxSize, encoder.format === "webp" ? maxWebpSize : Infinity);
  if (job.texturePacker) stage.claim("atlas.json");
  const entries = await cutOut(work, maxSize, extrude);
  // In play order, and not in the order that the workers finished, so that every run gives the same sheets.
  const arranged = arrange([...new Set(entries.map(({ cutout }) => cutout))], maxSize, extrude, padding);

  let downloadBytes = 0;
  const tick = counter(job, "sheets", arranged.length);
  const sheets = await mapPool(arranged, workersFor(maxSize ** 2), job.signal, async (plan, sheet) => {
    const { width, height } = plan;
    const data = Buffer.alloc(width * height * 4);
    for (const { item, x, y } of plan.places) {
      job.signal?.throwIfAborted();
      item.place = { sheet, x, y };
      stamp({ data, width, height }, { ...item, data: await readFile(item.path) }, x, y, extrude);
    }
    const image = sharp(data, { raw: { width, height, channels: 4 }, limitInputPixels: false });
    const { background } = encoder;
    const bytes = await encoder
      .encode(background ? image.flatten({ background }) : image)
      .catch((error) => failTo(`encode a sheet of ${width}×${height}`, error));
    const file = `sheet-${sheet}.${digestOf(bytes).slice(0, 10)}.${encoder.extension}`;
    await stage.write(file, bytes);
    downloadBytes += bytes.length;
    tick();
    return { file, width, height };
  });

  const frames = entries.map(({ name, cutout, rest }): ReelFrame => ({ name, ...cutout.place, ...rest }));
  const decodedBytes = sheets.reduce((sum, { width, height }) => sum + width * height * 4, 0);
  return { reel: { sheets, frames }, downloadBytes, decodedBytes, widths: [] };
}
