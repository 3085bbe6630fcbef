import { renderToString } from "react-dom/server";
import { story } from "./story.js";

console.log(renderToString(story));
