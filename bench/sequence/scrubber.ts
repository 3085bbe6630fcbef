// The progress that a benchmark's page moves, and the frame that its contender shows.

const listeners = new Set<() => void>();

/** `count` frames, of which one is `due` and one is `shown`. */
export const frames = { count: 0, due: 0, shown: -1 };

export const progress = {
  get: (): number => (frames.due + 0.5) / frames.count,
  subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};

export function noteShown(frame: number): void {
  frames.shown = frame;
}

export const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

function spelledNumber(picture: CanvasImageSource): number {
  const probe = new OffscreenCanvas(320, 32).getContext("2d")!;
  probe.drawImage(picture, 0, 0, 1280, 720);
  let number = 0;
  for (let bit = 0; bit < 10; bit++) number |= (probe.getImageData(bit * 32 + 16, 16, 1, 1).data[0]! >> 7) << bit;
  return number;
}

export function goTo(frame: number): void {
  if (frame === frames.due) return;
  frames.due = frame;
  for (const listener of listeners) listener();
}

/** Rests on a frame for half a second, and returns the number that the picture's pixels then spell. */
export async function rest(frame = frames.due): Promise<number> {
  goTo(frame);
  while (frames.shown !== frame) await nextFrame();
  await new Promise((done) => setTimeout(done, 500));
  return spelledNumber(document.querySelector("canvas") ?? document.querySelector("video")!);
}
