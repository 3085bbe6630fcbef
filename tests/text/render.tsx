import { renderToString } from "react-dom/server";
import { Served } from "./cases.js";

process.stdout.write(renderToString(<Served />));
