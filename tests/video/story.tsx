import { ScrollContainer, ScrollPage } from "scrollreel";
import { VideoSequence } from "scrollreel/video";

export const story = (
  <ScrollContainer>
    <ScrollPage hold={2}>
      <VideoSequence src="/b-frames.mp4" poster="/poster.png" progress="hold" fit="fill" alt="Colours drift" />
    </ScrollPage>
  </ScrollContainer>
);
