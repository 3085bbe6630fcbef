import { refuse } from "../refuse.js";

/** Files that are often given in place of an atlas, by their first bytes read as Latin-1. */
const mistakes = [
  {
    signature: /^(\x89PNG|GIF8|\xff\xd8\xff|RIFF.{4}WEBP|.{4}ftypavi[fs])/s,
    cause: "it is an image. Give the JSON or XML file that describes it, or describe it as a grid.",
  },
  {
    signature: /^(.{4}ftyp|.E\xdf\xa3)/s,
    cause: 'it is a video. Show it with VideoSequence from "scrollreel/video", or pack it with scrollreel-pack.',
  },
  { signature: /^.{4}\xe0\xa5/s, cause: "it is an Aseprite project. Use File > Export Sprite Sheet, with JSON data." },
  {
    // A hash, which was text before Spine 4, and then the release's number after its length.
    signature: /^(.{8}|.[\w+/]{27})[^ -~\s][34]\.\d\.\d/s,
    cause: "it is a Spine skeleton, which is not a built-in format. Read its .atlas file with the parser option.",
  },
  {
    signature: /^(.\x8b|PK[^ -~])/s,
    cause: "it is compressed. Unpack it, or serve it with a Content-Encoding header.",
  },
];

/** The Unicode encoding that a file's first bytes show, if they show one. */
function markedEncoding(head: string): string | undefined {
  if (head.startsWith("\xef\xbb\xbf")) return "utf-8";
  // Data files start with ASCII, so the zero bytes tell the wide encodings apart where there is no mark.
  const isZero = (at: number): boolean => head[at] === "\0";
  if (isZero(0) && isZero(1)) return "utf-32be";
  if ((isZero(1) || head.startsWith("\xff\xfe")) && isZero(2) && isZero(3)) return "utf-32le";
  if (isZero(1) || head.startsWith("\xff\xfe")) return "utf-16le";
  if (isZero(0) || head.startsWith("\xfe\xff")) return "utf-16be";
  return undefined;
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Turns a file's bytes into text. `fallback` is the user's word for a file that is not Unicode. */
export function decodeText(bytes: Uint8Array, url: string, fallback?: string): string {
  const head = String.fromCharCode(...bytes.subarray(0, 200));
  const mistake = mistakes.find(({ signature }) => signature.test(head));
  if (mistake) refuse(url, mistake.cause);

  const marked = markedEncoding(head);
  if (marked?.startsWith("utf-32")) refuse(url, "it is UTF-32 or binary data. Save it as UTF-8.");
  if (marked) return decodeAs(marked, bytes) ?? refuse(url, `it is cut short or is not valid ${marked}.`);

  // Editors re-save a file and leave its declaration as it was, so valid UTF-8 outranks the declaration.
  const declared = /<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(head)?.[1];
  const legacy = fallback ?? declared;
  const text = decodeAs("utf-8", bytes) ?? (legacy && decodeAs(legacy, bytes));
  if (text !== undefined) return text;
  const lenient = new TextDecoder().decode(bytes);
  const line = lenient.slice(0, lenient.indexOf("\ufffd")).split("\n").length;
  refuse(
    url,
    `line ${line} is not valid ${legacy ?? "UTF-8"}. Save it as UTF-8, or set the encoding option, as in "windows-1252".`,
  );
}
