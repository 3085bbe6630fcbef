import { Animator, ScrollContainer, ScrollPage } from "scrollreel";
import { stage } from "../stage.js";
import { pagesOf } from "./scrollreel-story.js";

const driver = location.search === "?script" ? "script" : undefined;

stage((size) => <ScrollContainer driver={driver}>{pagesOf({ ScrollPage, Animator }, size)}</ScrollContainer>);
