import { createCache } from "../assets/cache.js";
export const decodeOnPage = async (file, cuts) => {
  const image = await createImageBitmap(file);
  const bitmaps = await Promise.all(cuts.map((cut) => createImageBitmap(image, ...cut)));
  const result = [bitmaps, image.width, image.height];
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
export const holdDecoder = /* #__PURE__ */ createCache(async (_, signal) => {
  const waiting = new Map();
  const url = URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" }));
  let worker;
  let jobs = 0;
  signal.addEventListener("abort", () => {
    worker?.terminate();
    URL.revokeObjectURL(url);
  });
  // A content security policy refuses a worker by throwing in some browsers, and with an event in others.
  try {
    worker = new Worker(url);
    worker.onmessage = ({ data: [id, result] }) => waiting.get(id)?.(result);
    worker.onerror = () => {
      worker = void worker?.terminate();
      waiting.forEach((answer) => answer());
    };
  } catch {}
  return async (file, cuts) => {
    const id = jobs++;
    worker?.postMessage([id, file, cuts]);
    const result = worker && (await new Promise((resolve) => waiting.set(id, resolve)));
    waiting.delete(id);
    return result ?? decodeOnPage(file, cuts);
  };
});
