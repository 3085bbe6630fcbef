import { createRoot } from "react-dom/client";
import { ImageSequence, ScrollContainer, ScrollPage } from "scrollreel";

createRoot(document.getElementById("root")!).render(
  <ScrollContainer>
    <ScrollPage>One</ScrollPage>
    <ScrollPage>Two</ScrollPage>
    <ScrollPage>Three</ScrollPage>
    <ScrollPage hold={2}>
      <ImageSequence src="/reel.json" progress="hold" alt="" onFrame={(frame) => (window.shown = frame)} />
    </ScrollPage>
    <ScrollPage>Five</ScrollPage>
  </ScrollContainer>,
);
