const families = ["Sine", "Quad", "Cubic", "Quart", "Quint", "Expo", "Circ", "Back", "Elastic", "Bounce"] as const;

export const easings = [
  "linear" as const,
  ...families.flatMap((family) => [`easeIn${family}`, `easeOut${family}`, `easeInOut${family}`] as const),
  "steps(4)" as const,
];

export type EasingName = (typeof easings)[number];
