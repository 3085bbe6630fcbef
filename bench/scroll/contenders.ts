/** What the cards do: nothing, fade and rise in their grid, or fade in pinned and rise out. */
export type Picture = "still" | "rising" | "pinned";

export interface Contender {
  title: string;
  /** Its page in contenders/. */
  file: string;
  kind: "ours" | "library" | "reference";
  /** Default: "rising". */
  picture?: Picture;
}

/** By the names that `--only` takes. Each page is opened with its name as the query. */
export const contenders = {
  none: { title: "No animation", file: "none", kind: "reference", picture: "still" },
  default: { title: "Scrollreel", file: "scrollreel", kind: "ours" },
  script: { title: 'Scrollreel, `driver="script"`', file: "scrollreel", kind: "ours" },
  skip: { title: "Scrollreel, `skipDistantPages`", file: "scrollreel", kind: "ours" },
  "no-script": { title: "`scrollreel/css`", file: "scrollreel-css", kind: "ours" },
  rsm: { title: "react-scroll-motion", file: "rsm", kind: "library" },
  gsap: { title: "GSAP ScrollTrigger", file: "gsap", kind: "library" },
  motion: { title: "framer-motion `useScroll`", file: "motion", kind: "library" },
  inline: { title: "Scrollreel, inline", file: "scrollreel-inline", kind: "ours", picture: "pinned" },
  "rsm-inline": { title: "react-scroll-motion, inline", file: "rsm-inline", kind: "library", picture: "pinned" },
  "gsap-inline": { title: "GSAP ScrollTrigger, inline", file: "gsap-inline", kind: "library", picture: "pinned" },
  css: { title: "CSS view timelines", file: "css", kind: "reference" },
  bare: { title: "Bare Web Animations", file: "bare", kind: "reference" },
  "bare-script": { title: "Bare style writes", file: "bare", kind: "reference" },
} satisfies Record<string, Contender>;

export type Name = keyof typeof contenders;

export function pictureOf(name: Name): Picture {
  const contender: Contender = contenders[name];
  return contender.picture ?? "rising";
}

export const entryOf = (name: Name): string => `bench/scroll/contenders/${contenders[name].file}.tsx`;
