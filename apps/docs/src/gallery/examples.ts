export const examples = [
  {
    name: "product",
    title: "Product landing page",
    summary: "A pinned image sequence, captions that take turns, and a row that travels sideways.",
    files: ["product.tsx", "product.css"],
  },
  {
    name: "data-story",
    title: "Data story",
    summary: "A pinned chart that draws a line for each step of the text.",
    files: ["data-story.tsx", "daylight.ts", "data-story.css"],
  },
  {
    name: "deck",
    title: "Timed deck",
    summary: "Slides that play by themselves, with steps, notes and a live sprite.",
    files: ["deck.tsx", "deck.css"],
  },
  {
    name: "talk",
    title: "Conference talk",
    summary: "Seventeen slides in one MDX file, to present, scroll or print.",
    files: ["talk.mdx", "talk.tsx", "talk.css"],
  },
] as const;

export type Example = (typeof examples)[number];
