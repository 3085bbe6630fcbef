import type { ReactElement } from "react";
import { ImageSequence } from "scrollreel";

export const story: ReactElement = (
  <main>
    <h1>Watch</h1>
    <ImageSequence src="/reel.json" poster="/poster.png" progress={0.5} alt="The watch turns" id="hero" />
    <p>After</p>
  </main>
);
