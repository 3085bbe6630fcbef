import { join } from "node:path";
import { normalizePath, type Plugin } from "vite";
import { docsFolder, projectRoot, readDocs } from "../content/catalog.js";
import { liveSamples, type LiveSample } from "../content/samples.js";

const INDEX = "virtual:samples";
// No such folder exists. A sample needs a place within the site so that its imports resolve, and its JSX compiles.
const folder = normalizePath(join(projectRoot, "apps/docs/samples"));

const allSamples = (): LiveSample[] => readDocs().flatMap(liveSamples);
const pathOf = ({ id, language }: LiveSample): string => `${folder}/${id}.${language}`;

/** A sample names artwork from the site's root, and the site may be served under any path. */
const relocate = (source: string): string => source.replaceAll(/(["'`(])\/art\//g, "$1./art/");

function indexEntry(sample: LiveSample): string {
  const { id, heading, setting, code, css, html } = sample;
  const needsVideo = code.includes("/art/film/");
  const playsOnSight = /\splay[\s=>]/.test(code);
  const data = JSON.stringify({ needsVideo, playsOnSight, heading, setting, css: relocate(css), html: relocate(html) });
  return `${JSON.stringify(id)}: { ...${data}, load: () => import(${JSON.stringify(pathOf(sample))}) }`;
}

/** A Vite plugin that makes a module of each live sample in the docs, and lists them in `virtual:samples`. */
export function sampleModules(): Plugin {
  let samples = allSamples();
  return {
    name: "scrollreel-samples",
    enforce: "pre",
    resolveId(id) {
      if (id === INDEX || id.startsWith(`${folder}/`)) return id;
      // The development server is asked for them by URL.
      if (id.startsWith("/samples/")) return folder + id.slice("/samples".length);
    },
    load(id) {
      if (id === INDEX) return `export const samples = {${samples.map(indexEntry).join(",\n")}};`;
      const sample = samples.find((each) => pathOf(each) === id);
      return sample && relocate(sample.code);
    },
    configureServer(server) {
      server.watcher.on("change", (file) => {
        if (!file.startsWith(docsFolder)) return;
        try {
          samples = allSamples();
          server.moduleGraph.invalidateAll();
        } catch (error) {
          server.config.logger.error(String(error));
        }
      });
    },
  };
}
