/** A rectangle of an image, or all of it, and the size to keep it at. */
export type Cut = [rectangle: [x: number, y: number, width: number, height: number] | null, size: ImageBitmapOptions];

/** The image's own size, and a bitmap for each cut. */
export type Decoded = [width: number, height: number, bitmaps: ImageBitmap[]];

export type Decode = (file: Blob, cuts: Cut[]) => Promise<Decoded>;

export const decodeOnPage: Decode = async (file, cuts) => {
  const image = await createImageBitmap(file);
  const bitmaps: ImageBitmap[] = [];
  try {
    for (const [rectangle, size] of cuts) {
      // Cut first and resize after, so that no neighbouring cell bleeds in.
      const part = rectangle && (await createImageBitmap(image, ...rectangle));
      bitmaps.push(await createImageBitmap(part ?? image, size));
      part?.close();
    }
    return [image.width, image.height, bitmaps];
  } finally {
    image.close();
  }
};

/**
 * `decodeOnPage` as a worker. It is text because a file would need bundler set-up, and a function's own source picks
 * up references to helpers from whatever transpiles it. A failure is answered with no result.
 */
const WORKER =
  "onmessage=async({data:[id,file,cuts]})=>{let image,part,bitmaps=[];try{image=await createImageBitmap(file);" +
  "for(let[rectangle,size]of cuts){part=rectangle&&await createImageBitmap(image,...rectangle);" +
  "bitmaps.push(await createImageBitmap(part??image,size));part?.close()}" +
  "postMessage([id,[image.width,image.height,bitmaps]],bitmaps)}catch{postMessage([id])}image?.close()}";

const waiting = /* #__PURE__ */ new Map<number, (result?: Decoded) => void>();
let worker: Worker | undefined;
let forbidden = false;
let users = 0;
let jobs = 0;

/** A content security policy refuses a worker by throwing in some browsers, and with an event in others. */
function giveUp(): void {
  forbidden = true;
  worker = void worker?.terminate();
  waiting.forEach((answer) => answer());
}

function startWorker(): void {
  const url = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
  try {
    worker = new Worker(url);
    worker.onerror = worker.onmessageerror = giveUp;
    worker.onmessage = ({ data: [id, result] }: MessageEvent<[number, Decoded?]>) => {
      // WebKit reads the script late, so its URL lasts until the worker has spoken.
      URL.revokeObjectURL(url);
      waiting.get(id)?.(result);
    };
  } catch {
    giveUp();
  }
}

/** Decodes in the page's one worker, or on the page where that fails. */
export const decodeInWorker: Decode = async (file, cuts) => {
  if (!worker && !forbidden) startWorker();
  const id = jobs++;
  const result =
    worker &&
    (await new Promise<Decoded | undefined>((resolve) => {
      waiting.set(id, resolve);
      worker!.postMessage([id, file, cuts]);
    }));
  waiting.delete(id);
  return result ?? decodeOnPage(file, cuts);
};

/** Keeps the worker, once started, until every holder has called the returned function. */
export function holdWorker(): () => void {
  users++;
  return () => {
    if (--users) return;
    worker = void worker?.terminate();
    waiting.clear();
  };
}
