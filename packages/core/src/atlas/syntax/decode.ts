import { refuse } from "../refuse.js";

/** Files that are often given in place of an atlas, by their first bytes read as Latin-1. */
const mistakes: [RegExp, string][] = [
  [
    /^(\x89PNG|GIF8|\xff\xd8\xff|RIFF.{4}WEBP|.{4}ftypavi[fs])/s,
    "it is an image. Give the JSON or XML file that describes it, or describe it as a grid.",
  ],
  [/^.{4}\xe0\xa5/s, "it is an Aseprite project. Use File > Export Sprite Sheet, with JSON data."],
  [/^(.\x8b|PK[^ -~])/s, "it is compressed. Unpack it, or serve it with a Content-Encoding header."],
];

function detect(head: string): string | undefined {
  if (head.startsWith("\xef\xbb\xbf")) return "utf-8";
  // Data files start with ASCII, so the zero bytes tell the wide encodings apart where there is no mark.
  const zeros = head.slice(0, 4).replace(/[^]/g, (char) => (char === "\0" ? "0" : "x"));
  if (zeros === "x000" || head.startsWith("\xff\xfe\0\0")) return "utf-32le";
  if (zeros.startsWith("00")) return "utf-32be";
  if (head.startsWith("\xff\xfe") || zeros.startsWith("x0")) return "utf-16le";
  if (head.startsWith("\xfe\xff") || zeros.startsWith("0x")) return "utf-16be";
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
  for (const [signature, cause] of mistakes) if (signature.test(head)) refuse(url, cause);

  const marked = detect(head);
  if (marked?.startsWith("utf-32")) refuse(url, "it is UTF-32 or binary data. Save it as UTF-8.");
  if (marked) return decodeAs(marked, bytes) ?? refuse(url, `it is cut short or is not valid ${marked}.`);

  // Editors re-save a file and leave its declaration as it was, so valid UTF-8 outranks the declaration.
  const declared = /<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(head)?.[1];
  const legacy = fallback ?? declared;
  const text = decodeAs("utf-8", bytes) ?? (legacy && decodeAs(legacy, bytes));
  if (text !== undefined) return text;
  const line = new TextDecoder().decode(bytes).split("\ufffd", 1)[0]!.split("\n").length;
  refuse(
    url,
    `line ${line} is not valid ${legacy ?? "UTF-8"}. Save it as UTF-8, or set the encoding option, as in "windows-1252".`,
  );
}
