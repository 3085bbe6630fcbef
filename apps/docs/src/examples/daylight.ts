export const places = [
  { name: "Quito", latitude: -0.2, color: "light-dark(#8a6100, #f0c24b)" },
  { name: "Cairo", latitude: 30, color: "light-dark(#c23a14, #ff8a5c)" },
  { name: "London", latitude: 51.5, color: "light-dark(#a1307e, #f08ad0)" },
  { name: "Tromsø", latitude: 69.6, color: "light-dark(#2b55c7, #8fb0ff)" },
  { name: "Hobart", latitude: -42.9, color: "light-dark(#0c7561, #54d6b8)" },
] as const;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/** Hours for which the sun's centre is above the horizon, on a round Earth with a circular orbit and no air. */
export function daylight(latitude: number, day: number): number {
  const declination = radians(-23.44) * Math.cos((2 * Math.PI * (day + 10)) / 365);
  const cosine = -Math.tan(radians(latitude)) * Math.tan(declination);
  return (24 / Math.PI) * Math.acos(Math.max(-1, Math.min(1, cosine)));
}

export const year = (latitude: number): number[] => Array.from({ length: 365 }, (_, day) => daylight(latitude, day));

/** A year of daylight as an SVG path. */
export function curve(latitude: number, x: (day: number) => number, y: (hours: number) => number): string {
  return `M${year(latitude)
    .map((hours, day) => `${x(day).toFixed(1)} ${y(hours).toFixed(1)}`)
    .join("L")}`;
}
