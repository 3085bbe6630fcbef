const WIDTH = 1600;
const HEIGHT = 900;

/** Each range of hills, from far to near: its colour, and the height and swell of its skyline in pixels. */
const ranges = [
  { color: "#c2477a", level: 400, swell: 80 },
  { color: "#5b2a6e", level: 520, swell: 65 },
  { color: "#17123a", level: 640, swell: 50 },
];

function skyline({ color, level, swell }, seed) {
  const points = [];
  for (let x = 0; x <= WIDTH; x += 8) {
    const wave = Math.sin(x / 190 + seed * 2.3) + Math.sin(x / 83 + seed * 4.1) * 0.35;
    points.push(`${x} ${(level + wave * swell).toFixed(1)}`);
  }
  return `<path fill="${color}" d="M0 ${HEIGHT}L${points.join("L")}V${HEIGHT}z"/>`;
}

const picture = (shapes) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}">${shapes}</svg>`;

const sky =
  '<linearGradient id="sky" x2="0" y2="0.6"><stop stop-color="#ff6a3d"/><stop offset="1" stop-color="#f0c24b"/></linearGradient>' +
  `<path fill="url(#sky)" d="M0 0H${WIDTH}V${HEIGHT}H0z"/><circle cx="900" cy="340" r="130" fill="#fff4d6"/>`;

/** A sunset by file name: each layer alone, for parallax, and all of them as one picture. */
export function ridges() {
  const skylines = ranges.map(skyline);
  return {
    "sunset.svg": picture(sky + skylines.join("")),
    ...Object.fromEntries([sky, ...skylines].map((layer, at) => [`sunset-${at}.svg`, picture(layer)])),
  };
}
