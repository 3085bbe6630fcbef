import { createCache, type Cache } from "../assets/cache.js";

/** What `createImageBitmap` takes after the image: a rectangle of it, if not all, then the size to keep it at. */
export type Cut = [ImageBitmapOptions] | [x: number, y: number, width: number, height: number, ImageBitmapOptions];

/** A bitmap for each cut, and the image's own size. */
export type Decoded = [bitmaps: ImageBitmap[], width: number, height: number];

export type Decode = (file: Blob, cuts: Cut[]) => Promise<Decoded>;

export const decodeOnPage: Decode = async (file, cuts) => {
  const image = await createImageBitmap(file);
  const bitmaps = await Promise.all(cuts.map((cut) => createImageBitmap(image, ...(cut as [ImageBitmapOptions]))));
  const result: Decoded = [bitmaps, image.width, image.height];
  image.close();
  return result;
};

/**
 * `decodeOnPage` as a worker. It is text because a file would need bundler set-up, and a function's own source picks
 * up references to helpers from whatever transpiles it. A failure is answered with no result.
 */
const WORKER =
  "onmessage=async({data:[n,e,t]})=>{try{let r=await createImageBitmap(e)," +
  "o=await Promise.all(t.map(e=>createImageBitmap(r,...e)));" +
  "postMessage([n,[o,r.width,r.height]],o),r.close()}catch{postMessage([n])}}";

/** The page's one worker, which ends with its last holder. Whatever fails there is decoded on the page. */
export const holdDecoder: Cache<Decode> = /* #__PURE__ */ createCache(async (_, signal): Promise<Decode> => {
  const waiting = new Map<number, (result?: Decoded) => void>();
  const url = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
  let worker: Worker | undefined;
  let jobs = 0;
  signal.addEventListener("abort", () => {
    worker?.terminate();
    URL.revokeObjectURL(url);
  });
  // A content security policy refuses a worker by throwing in some browsers, and with an event in others.
  try {
    worker = new Worker(url);
    worker.onmessage = ({ data: [id, result] }: MessageEvent<[number, Decoded?]>) => waiting.get(id)?.(result);
    worker.onerror = () => {
      worker = void worker?.terminate();
      waiting.forEach((answer) => answer());
    };
  } catch {}
  return async (file, cuts) => {
    const id = jobs++;
    worker?.postMessage([id, file, cuts]);
    const result = worker && (await new Promise<Decoded | undefined>((resolve) => waiting.set(id, resolve)));
    waiting.delete(id);
    return result ?? decodeOnPage(file, cuts);
  };
});
