import { maxBytes } from "./limits.js";
import type { AtlasData, AtlasFile } from "./options.js";
import { refuse } from "./refuse.js";
import { decodeText } from "./syntax/decode.js";
import { fieldsOf, parseJson } from "./syntax/json.js";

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
    let size = 0;
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      size += read.value.length;
      limitSize(size, url);
      chunks.push(read.value);
    }
    return await new Blob(chunks).arrayBuffer();
  } finally {
    reader?.cancel().catch(() => {});
  }
}

// Data is told apart by its shape, since `instanceof` fails for values from an iframe or a test environment.
function hasBody(data: AtlasData): data is Response | Blob {
  return typeof fieldsOf(data).arrayBuffer === "function";
}

function isArrayBuffer(data: AtlasData): data is ArrayBuffer {
  return Object.prototype.toString.call(data) === "[object ArrayBuffer]";
}

/** Gives nothing for JSON that is already parsed. */
async function bytesOf(data: AtlasData, url: string): Promise<Uint8Array | undefined> {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (isArrayBuffer(data)) return new Uint8Array(data);
  if (!hasBody(data)) return undefined;
  if ("ok" in data) return new Uint8Array(await download(data, url));
  limitSize(data.size, url);
  return new Uint8Array(await data.arrayBuffer());
}

/** Gives nothing for JSON that is already parsed. */
async function textOf(data: AtlasData, url: string, encoding?: string): Promise<string | undefined> {
  if (typeof data === "string") {
    limitSize(data.length, url);
    return data;
  }
  const bytes = await bytesOf(data, url);
  if (!bytes) return undefined;
  limitSize(bytes.length, url);
  return decodeText(bytes, url, encoding);
}

/** Less any byte-order mark. Some writers also pad a file with zero bytes, or end it with the DOS end-of-file mark. */
function withoutMarks(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--;
  return text.slice(0, end).replace(/^\ufeff+/, "");
}

function fileOfText(text: string, url: string): OpenFile {
  if (!text.trim()) refuse(url, "it is empty.");
  let json: unknown;
  return {
    url,
    parsed: false,
    text,
    get json() {
      json ??= parseJson(text, url);
      return json;
    },
  };
}

function fileOfJson(json: unknown, url: string): OpenFile {
  if (!json) refuse(url, "it is empty.");
  let text: string | undefined;
  return {
    url,
    parsed: true,
    json,
    get text() {
      text ??= JSON.stringify(json);
      return text;
    },
  };
}

/** Gives any form of a data file as text and as JSON. The form that it did not come in is worked out when asked for. */
export async function openFile(data: AtlasData, url: string, encoding?: string): Promise<OpenFile> {
  const text = await textOf(data, url, encoding);
  return text === undefined ? fileOfJson(data, url) : fileOfText(withoutMarks(text), url);
}
