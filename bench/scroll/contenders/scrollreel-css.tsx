import { Animator, ScrollContainer, ScrollPage } from "scrollreel/css";
import { stage } from "../stage.js";
import { pagesOf } from "./scrollreel-story.js";

stage((size) => <ScrollContainer>{pagesOf({ ScrollPage, Animator }, size)}</ScrollContainer>);
