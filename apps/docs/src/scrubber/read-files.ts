import { loadAtlas, type Atlas } from "scrollreel/core";
import { loadSprite, type LoadedAtlas } from "scrollreel/dom";

/** What the reader gave. Nothing in it has left the browser: its images are object URLs. */
export interface Material {
  kind: "atlas" | "sheet" | "frames";
  atlas: LoadedAtlas;
  /** The file name of each sheet. */
  images: string[];
  /** The data file's name. */
  data?: string;
  /** The data file names other images than these, so the JSX must name them. */
  renamed?: boolean;
}

const MAX_IMAGES = 2000;
const isImage = ({ name, type }: File): boolean =>
  type.startsWith("image/") || /\.(a?png|jpe?g|webp|avif|gif|svg|bmp)$/i.test(name);
const isData = ({ name }: File): boolean => /\.(json|xml|txt)$/i.test(name);
const stem = (name: string): string => name.replace(/\.\w+$/, "");

function fileName(url: string): string {
  const name = url.replace(/[?#].*/s, "").replace(/.*[/\\]/s, "");
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

function named(files: readonly File[], url: string): File | undefined {
  const wanted = fileName(url).normalize().toLowerCase();
  return files.find(({ name }) => name.normalize().toLowerCase() === wanted);
}

/** The message of an error, as a sentence for the reader. */
export function explain(error: unknown): string {
  return (error instanceof Error ? error.message : `${error}`).replace(/^scrollreel: /, "");
}

/** Loads images in place of an atlas's own, or else as one frame each. */
async function withImages(files: readonly File[], signal: AbortSignal, atlas?: Atlas): Promise<LoadedAtlas> {
  const images = files.map((file) => ({ name: file.name, url: URL.createObjectURL(file) }));
  const urls = images.map(({ url }) => url);
  signal.addEventListener("abort", () => urls.forEach((url) => URL.revokeObjectURL(url)));
  await Promise.all(
    images.map(({ name, url }) =>
      loadSprite({ url: [url] }, { signal }).catch(() => {
        throw new Error(`${name} is not an image that this browser can read. It may be damaged.`);
      }),
    ),
  );
  try {
    return await (atlas ? loadSprite(atlas, { image: urls, signal }) : loadSprite({ url: urls }, { signal }));
  } catch (error) {
    const message = images.reduce((text, { name, url }) => text.replaceAll(url, () => name), explain(error));
    throw new Error(message, { cause: error });
  }
}

async function readWithData(data: File, all: readonly File[], signal: AbortSignal): Promise<Material> {
  const atlas = await loadAtlas(data, encodeURIComponent(data.name), {
    async fetch(url) {
      const sibling = named(all, url);
      if (!sibling) throw new Error(`${data.name} continues in this file. Choose them all together.`);
      return sibling;
    },
  });
  const images = all.filter(isImage);
  // Exported files often name an image that has since been renamed.
  const spare =
    images.find(({ name }) => stem(name) === stem(data.name)) ?? (images.length === 1 ? images[0] : undefined);
  const files = atlas.sheets.map(({ url }) => {
    const file = named(images, url) ?? (atlas.sheets.length === 1 ? spare : undefined);
    if (!file) throw new Error(`${data.name} needs the image ${fileName(url)}. Choose them together.`);
    return file;
  });
  return {
    kind: "atlas",
    atlas: await withImages(files, signal, atlas),
    images: files.map(({ name }) => name),
    data: data.name,
    renamed: atlas.sheets.some(({ url }, at) => fileName(url) !== files[at]?.name),
  };
}

/** Works out what a set of files is. Abort `signal` to let go of them. */
export async function readFiles(given: readonly File[], signal: AbortSignal): Promise<Material> {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const files = given.filter(({ name }) => !name.startsWith(".")).sort((a, b) => compare(a.name, b.name));
  const images = files.filter(isImage);
  if (images.length > MAX_IMAGES) throw new Error(`That is ${images.length} images. Choose at most ${MAX_IMAGES}.`);
  const data =
    files.find((file) => isData(file) && !file.name.endsWith(".txt")) ?? (images.length < 2 && files.find(isData));
  if (data) return readWithData(data, files, signal);
  if (!images.length) {
    throw new Error(
      `${given[0]?.name ?? "That"} is not an image or an atlas. Choose images, with or without a JSON or XML file.`,
    );
  }
  const atlas = await withImages(images, signal);
  return { kind: images.length > 1 ? "frames" : "sheet", atlas, images: images.map(({ name }) => name) };
}
