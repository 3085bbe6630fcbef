import { maxBytes } from "./limits.js";
import type { AtlasData, AtlasFile } from "./options.js";
import { refuse } from "./refuse.js";
import { decodeText } from "./syntax/decode.js";
import { parseJson } from "./syntax/json.js";

export interface OpenFile extends AtlasFile {
  /** It came as an object, so `text` is only a rendering of `json`. */
  parsed: boolean;
}

function limitSize(size: number, url: string): void {
  if (size > maxBytes) refuse(url, `it is larger than ${maxBytes / 2 ** 20} MB, the limit for a data file.`);
}

/** Stops at the size limit, so that a video or an endless stream given by mistake is not downloaded. */
async function download(response: Response, url: string): Promise<ArrayBuffer> {
  const reader = response.body?.getReader();
  try {
    if (!response.ok) refuse(url, `the server answered ${response.status}. Check the address.`);
    limitSize(Number(response.headers?.get("content-length")), url);
    if (!reader) return await response.arrayBuffer();
    const chunks: BlobPart[] = [];
    for (let size = 0, read; !(read = await reader.read()).done; chunks.push(read.value)) {
      limitSize((size += read.value.length), url);
    }
    return await new Blob(chunks).arrayBuffer();
  } finally {
    reader?.cancel().catch(() => {});
  }
}

async function textOf(data: AtlasData, url: string, encoding?: string): Promise<string | undefined> {
  if (typeof data === "string") {
    limitSize(data.length, url);
    return data;
  }
  // Tested by shape, since `instanceof` fails for values from an iframe or a test environment.
  if (typeof (data as Blob | undefined)?.arrayBuffer === "function") {
    limitSize((data as Blob).size, url);
    data = await ("ok" in data ? download(data as Response, url) : (data as Blob).arrayBuffer());
  }
  if (Object.prototype.toString.call(data) === "[object ArrayBuffer]") data = new Uint8Array(data as ArrayBuffer);
  if (!ArrayBuffer.isView(data)) return undefined;
  limitSize(data.byteLength, url);
  return decodeText(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), url, encoding);
}

/** Gives any form of a data file as text and as JSON, each worked out when it is first asked for. */
export async function openFile(data: AtlasData, url: string, encoding?: string): Promise<OpenFile> {
  let text = await textOf(data, url, encoding);
  const parsed = text === undefined;
  let json: unknown = parsed ? data : undefined;
  if (text) {
    // Some writers pad a file with zero bytes, or end it with the DOS end-of-file mark.
    let end = text.length;
    while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--;
    text = text.slice(0, end).replace(/^\ufeff+/, "");
  }
  if (parsed ? !data : !text!.trim()) refuse(url, "it is empty.");
  return {
    url,
    parsed,
    get text() {
      return (text ??= JSON.stringify(data));
    },
    get json() {
      return (json ??= parseJson(text!, url));
    },
  };
}
