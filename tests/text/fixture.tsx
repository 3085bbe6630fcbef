import { hydrateRoot } from "react-dom/client";
import { stage } from "../scroll/fixtures/stage.js";
import { cases, Served } from "./cases.js";

stage(cases);
Object.assign(window, { hydrate: () => hydrateRoot(document.getElementById("root"), <Served />) });
