import { stage } from "../stage.js";
import { PlainStory } from "./plain-story.js";

stage(PlainStory);
