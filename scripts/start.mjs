// Serves the docs site, or with --build writes it as static files. Other arguments, such as --port, go to Vite.
import "./install.mjs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./run.mjs";

// These imports are dynamic, because they need what the first line installs.
if (process.argv[2] === "--build") {
  process.argv.splice(2, 1);
  await import("../apps/docs/scripts/build.mjs");
} else {
  await import("../apps/docs/scripts/artwork.mjs");
  // Vite runs in this process, so that stopping this process stops the server.
  process.argv.push("--config", join(root, "apps/docs/vite.config.mjs"));
  await import(pathToFileURL(join(root, "node_modules/vite/bin/vite.js")));
}
