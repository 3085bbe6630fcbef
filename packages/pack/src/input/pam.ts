export interface RawImage {
  data: Buffer;
  width: number;
  height: number;
  channels: 3 | 4;
}

const headerEnd = "ENDHDR\n";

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
        const header = rest.toString("latin1", 0, end);
        const field = (name: string): number => Number(new RegExp(`${name} (\\d+)`).exec(header)?.[1]);
        const [width, height, channels] = [field("WIDTH"), field("HEIGHT"), field("DEPTH") as 3 | 4];
        image = { data: Buffer.allocUnsafe(width * height * channels), width, height, channels };
        filled = 0;
        rest = rest.subarray(end + headerEnd.length);
      }
      const copied = rest.copy(image.data, filled);
      rest = rest.subarray(copied);
      if ((filled += copied) < image.data.length) break;
      yield image;
      image = undefined;
    }
  }
}
