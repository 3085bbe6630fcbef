// Prints the HTML of the headline that its argument names.
import { renderToString } from "react-dom/server";
import { FirstScreen, type Headline } from "./headline.js";

const headline = process.argv[2] as Headline;

process.stdout.write(renderToString(<FirstScreen headline={headline} />));
