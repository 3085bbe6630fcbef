import { hydrateRoot } from "react-dom/client";
import { story } from "./story.js";

hydrateRoot(document.getElementById("root")!, story);
