import { hydrateRoot } from "react-dom/client";
import { FirstScreen, type Headline } from "./headline.js";

const headline = document.querySelector("main")!.dataset.headline as Headline;

hydrateRoot(document.getElementById("root")!, <FirstScreen headline={headline} />);
