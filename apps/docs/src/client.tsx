import { StrictMode } from "react";
import { hydrateRoot } from "react-dom/client";
import { apps, type AppName } from "./apps.js";
import { copyOnClick } from "./controls/copy.js";
import { followHeadings } from "./docs/follow-headings.js";
import { Tools } from "./shell/tools.js";

const tools = document.getElementById("tools");
const root = tools?.dataset.root;
if (!tools || !root) throw new Error("The page was rendered without the site's shell.");
hydrateRoot(tools, <Tools root={root} />);
document.addEventListener("click", copyOnClick);
followHeadings();

const host = document.querySelector<HTMLElement>("[data-app]");
if (host) {
  apps[host.dataset.app as AppName]().then((App) =>
    hydrateRoot(
      host,
      <StrictMode>
        <App root={root} />
      </StrictMode>,
    ),
  );
}

const demos = document.querySelectorAll<HTMLElement>("[data-sample]");
if (demos.length > 0) import("./docs/demo.js").then(({ mountDemos }) => mountDemos(demos, root));
