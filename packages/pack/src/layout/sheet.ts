import { readFile } from "node:fs/promises";
import type { Reel, ReelFrame } from "@scrollreel/atlas";
import { failTo } from "../errors.js";
import { openRaw } from "../input/source.js";
import { digestOf, shortDigestOf } from "../output/ownership.js";
import { imageReel } from "../output/reel.js";
import type { Stage } from "../output/stage.js";
import { texturePackerFiles } from "../output/texture-packer.js";
import { mapPool, workersFor } from "../pool.js";
import { arrange, type Arranged } from "./arrange.js";
import { defaultMaxSize } from "./choose.js";
import { canShrink, checkFit, cutOut, type SheetWork } from "./cutouts.js";
import { progressCounter, type Packed, type Work } from "./layout.js";
import { stamp } from "./pixels.js";
import { checkSheetPixels, createTally } from "./sheet-limit.js";
import type { Size } from "./sizes.js";

/** A distinct trimmed picture. Its pixels wait on disk, so that memory does not grow with the frames. */
interface Cutout extends Size {
  path: string;
}

/** A frame that still lacks its place on a sheet. */
interface Entry extends ReelFrame {
  cutout: Cutout;
}

const maxWebpSize = 16_383;

/** Decodes and trims every frame. Frames with the same pixels share a cutout, wherever in their box those lie. */
function storeCutouts(work: SheetWork): Promise<Entry[]> {
  const { job, frames, stage } = work;
  const cutouts = new Map<string, Cutout>();
  const tally = createTally(work.extrude);
  const tick = progressCounter(job, "frames", frames.count);
  return mapPool(frames, workersFor(frames.largest), job.signal, async (frame) => {
    const { data, width, height, offsetX, offsetY, box } = await cutOut(frame, work);
    checkFit(frame.source.file, { width, height }, work);
    const key = digestOf(`${width} `, data);
    tally.add(key, { width, height }, frame.source.file);
    let cutout = cutouts.get(key);
    if (!cutout) {
      cutout = { path: stage.scratch(), width, height };
      cutouts.set(key, cutout);
      await stage.write(cutout.path, data);
    }
    tick();
    const isTrimmed = width < box.width || height < box.height;
    const margins = isTrimmed ? { offsetX, offsetY, sourceWidth: box.width, sourceHeight: box.height } : {};
    return { name: frame.name, cutout, width, height, ...margins, duration: frame.duration };
  });
}

async function drawSheet({ width, height, places }: Arranged<Cutout>, work: SheetWork): Promise<Buffer> {
  const { job, encoder } = work;
  const sheet = { data: Buffer.alloc(width * height * 4), width, height };
  for (const { item, x, y } of places) {
    job.signal?.throwIfAborted();
    stamp(sheet, { ...item, data: await readFile(item.path) }, x, y, work.extrude);
  }
  const image = openRaw({ ...sheet, channels: 4 });
  if (encoder.background) image.flatten({ background: encoder.background });
  return encoder.encode(image).catch((error) => failTo(`encode a sheet of ${width}×${height}`, error));
}

function placeFrames(entries: readonly Entry[], arranged: readonly Arranged<Cutout>[]): ReelFrame[] {
  const placeOf = new Map<Cutout, ReelFrame>();
  for (const [sheet, { places }] of arranged.entries()) {
    for (const { item, x, y } of places) placeOf.set(item, { sheet, x, y });
  }
  return entries.map(({ name, cutout, ...rest }) => ({ name, ...placeOf.get(cutout), ...rest }));
}

async function withTexturePacker(reel: Reel, stage: Stage): Promise<Reel> {
  const pages = texturePackerFiles(reel);
  for (const [name, page] of pages) await stage.write(name, page);
  return { ...reel, extras: [...pages.keys()] };
}

/** Packs the frames onto as many sheets as they need. */
export async function packSheets(given: Work): Promise<Packed> {
  const { job, frames, encoder, stage } = given;
  const { padding = 2, extrude = 1 } = job;
  const maxSize = Math.min(job.maxSize ?? defaultMaxSize, encoder.format === "webp" ? maxWebpSize : Infinity);
  const work: SheetWork = { ...given, maxSize, extrude };
  if (job.texturePacker) stage.claim("atlas.json");
  for (const source of frames.sources) {
    if (!canShrink(source, work)) checkFit(source.file, source, work);
  }
  await checkSheetPixels(work);

  const entries = await storeCutouts(work);
  // In play order, and not in the order that the workers finished, so that every run gives the same sheets.
  const arranged = arrange([...new Set(entries.map(({ cutout }) => cutout))], maxSize, extrude, padding);

  let downloadBytes = 0;
  const tick = progressCounter(job, "sheets", arranged.length);
  const sheets = await mapPool(arranged, workersFor(maxSize ** 2), job.signal, async (plan, index) => {
    const contents = await drawSheet(plan, work);
    const file = `sheet-${index}.${shortDigestOf(contents)}.${encoder.extension}`;
    await stage.write(file, contents);
    downloadBytes += contents.length;
    tick();
    return { file, width: plan.width, height: plan.height };
  });

  const reel = imageReel(
    { layout: "sheet", sheets, clips: frames.clips, frames: placeFrames(entries, arranged) },
    job.fps,
  );
  return {
    reel: job.texturePacker ? await withTexturePacker(reel, stage) : reel,
    frames: entries.length,
    downloadBytes,
    decodedBytes: sheets.reduce((sum, { width, height }) => sum + width * height * 4, 0),
    widths: [],
  };
}
