export const cell = (x = 0, more = {}) => ({ frame: { x, y: 0, w: 4, h: 6 }, ...more });

/** A TexturePacker hash with a cell for each name. */
export const hash = (names, meta = {}, more = {}) => ({
  frames: Object.fromEntries(names.map((name, index) => [name, cell(index * 4)])),
  meta: { app: "texturepacker", image: "s.png", ...meta },
  ...more,
});

export const xml = (cells, root = 'imagePath="s.png"') => `<TextureAtlas ${root}>\n${cells}\n</TextureAtlas>`;

export const clipsOf = ({ clips, frames }) =>
  Object.fromEntries(clips.map((clip) => [clip.name, clip.frames.map((index) => frames[index].name)]));
