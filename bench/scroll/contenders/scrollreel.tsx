import { Animator, ScrollContainer, ScrollPage } from "scrollreel";
import { stage } from "../stage.js";
import { pagesOf } from "./scrollreel-story.js";

const driver = location.search === "?script" ? "script" : undefined;
const skips = location.search === "?skip";

stage((size) => (
  <ScrollContainer driver={driver} skipDistantPages={skips}>
    {pagesOf({ ScrollPage, Animator }, size)}
  </ScrollContainer>
));
