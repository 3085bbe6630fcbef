import sharp from "sharp";

const CELL = 64;
const TURNS = 8;

const png = (width, height, shapes) =>
  sharp(Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shapes}</svg>`))
    .png()
    .toBuffer();

/** One cell of a coin that makes half a turn. */
function coin(at) {
  const width = Math.max(0.12, Math.abs(Math.cos((at * Math.PI) / TURNS)));
  const face =
    '<circle r="28" fill="#c98a00"/><circle r="21" fill="#f0c24b"/><path d="M-3-12h6v24h-6z" fill="#c98a00"/>';
  return `<g transform="translate(${(at + 0.5) * CELL} ${CELL / 2}) scale(${width} 1)">${face}</g>`;
}

/** Small sheets by file name: a coin in one row of cells, and a panel whose borders are 8 px wide. */
export async function sprites() {
  const panel = '<rect x="1" y="1" width="22" height="22" rx="6" fill="#ff6a3d33" stroke="#ff6a3d" stroke-width="2"/>';
  return {
    "coin.png": await png(CELL * TURNS, CELL, Array.from({ length: TURNS }, (_, at) => coin(at)).join("")),
    "panel.png": await png(24, 24, panel),
  };
}
