import { pinned } from "../harness/scratch.js";
import { sampleWith } from "./manual.js";

/** What the guide adds to a Next.js app for a talk. The app of tests/next takes it, to save a second build. */
export const talkPackages = [
  "@next/mdx@16.5.2",
  "@mdx-js/loader@3.1.1",
  "remark-math@6",
  "rehype-katex@7",
  "katex@0.16",
  ...pinned("framer-motion", "shiki"),
];

export const talkFiles = {
  "next.config.mjs": sampleWith("// next.config.mjs").replace(
    '["scrollreel/mdx"]',
    '["scrollreel/mdx", "remark-math"], rehypePlugins: ["rehype-katex"]',
  ),
  "mdx-components.js": sampleWith("// mdx-components.js"),
  "app/talk/page.mdx": `${sampleWith("title: One number")}\n---\n\n${sampleWith("katex.min.css")}`,
  "app/talk/code/page.tsx": `
    import { highlight } from "scrollreel/code";
    import { Deck, HighlightedCode, Slide } from "scrollreel/deck";
    export default async function Page() {
      return <Deck><Slide><HighlightedCode lines={await highlight("SELECT a\\nFROM b", "sql")} steps="1|2" /></Slide></Deck>;
    }`,
};
