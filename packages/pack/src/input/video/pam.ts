import type { RawImage } from "../source.js";

const headerEnd = "ENDHDR\n";

/** An image of the size that a header states, with its pixels still to come. */
function allocate(header: string): RawImage {
  const field = (name: string): number => Number(new RegExp(`${name} (\\d+)`).exec(header)?.[1]);
  const width = field("WIDTH");
  const height = field("HEIGHT");
  const channels = field("DEPTH") === 4 ? 4 : 3;
  return { data: Buffer.allocUnsafe(width * height * channels), width, height, channels };
}

/** Splits a stream of PAM images: raw pixels, each after a short text header that gives their size. */
export async function* readPam(stream: AsyncIterable<Buffer>): AsyncGenerator<RawImage> {
  let rest: Buffer = Buffer.alloc(0);
  let image: RawImage | undefined;
  let filled = 0;
  for await (const chunk of stream) {
    rest = rest.length ? Buffer.concat([rest, chunk]) : chunk;
    while (rest.length) {
      if (!image) {
        const end = rest.indexOf(headerEnd);
        if (end < 0) break;
        image = allocate(rest.toString("latin1", 0, end));
        filled = 0;
        rest = rest.subarray(end + headerEnd.length);
      }
      const copied = rest.copy(image.data, filled);
      rest = rest.subarray(copied);
      filled += copied;
      if (filled < image.data.length) break;
      yield image;
      image = undefined;
    }
  }
}
