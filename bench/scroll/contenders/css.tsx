import { stage } from "../stage.js";
import { PlainStory } from "./plain-story.js";

const css = `.page{view-timeline:--page}
.grid>*{animation:pass linear both;animation-timeline:--page}
@keyframes pass{0%{opacity:0;transform:translateY(100px)}50%{opacity:1}100%{opacity:0;transform:translateY(-100px)}}`;

stage((size) => (
  <>
    <style>{css}</style>
    <PlainStory {...size} />
  </>
));
