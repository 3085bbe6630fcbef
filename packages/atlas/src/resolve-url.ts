const originPattern = /^(\w+:)?\/\/[^/?#]*/;
const folderPattern = /^[^?#]*\//;

/**
 * The address of a file that a data file names. Packers write file names and not URLs, so spaces, accents, `#`, a bare
 * `%` and backslashes are escaped. A relative `base` gives a relative result, so this needs no page.
 */
export function resolveUrl(file: string, base: string): string {
  if (/^(data:|blob:|(\w+:)?\/\/)/i.test(file)) return file;
  const path = encodeURI(file.replaceAll("\\", "/"))
    .replace(/%25(?=[\da-f]{2})/gi, "%")
    .replaceAll("#", "%23");
  if (/^(data|blob):/.test(base)) return path;
  const [start = ""] = (path.startsWith("/") ? originPattern : folderPattern).exec(base) ?? [];
  return start + path;
}
