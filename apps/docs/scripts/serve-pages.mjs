import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";

const types = { ".html": "text/html; charset=utf-8", ".json": "application/json", ".svg": "image/svg+xml" };

/** A Vite plugin that renders, on request, the files that the static build writes. */
export function servePages() {
  return {
    name: "scrollreel-pages",
    configureServer(server) {
      const { root } = server.config;
      const docs = join(root, "../../docs");
      server.watcher.add(docs).on("change", (file) => file.startsWith(docs) && server.ws.send({ type: "full-reload" }));

      async function template() {
        // The build links these too. Here they would otherwise wait for the scripts that import them.
        const links = readdirSync(join(root, "src/examples"))
          .filter((name) => name.endsWith(".css"))
          .map((name) => `<link rel="stylesheet" href="/src/examples/${name}" />`);
        const html = readFileSync(join(root, "index.html"), "utf8").replace("</head>", `${links.join("")}</head>`);
        return server.transformIndexHtml("/index.html", html);
      }

      async function respond(request, response) {
        const path = request.url.split("?")[0].slice(1);
        if (path === "demo.html") {
          const html = await server.transformIndexHtml("/demo.html", readFileSync(join(root, path), "utf8"));
          return response.writeHead(200, { "content-type": types[".html"] }).end(html);
        }
        const { siteFiles, notFound } = await server.ssrLoadModule("/src/server.tsx");
        const files = siteFiles(await template());
        if (files.has(`${path}/index.html`))
          return response.writeHead(302, { location: `${path.split("/").at(-1)}/` }).end();
        const name = path.replace(/(^|\/)$/, "$1index.html");
        if (!files.has(name)) {
          return response.writeHead(404, { "content-type": types[".html"] }).end(notFound(await template(), path));
        }
        const body = await files.get(name)();
        response
          .writeHead(200, { "content-type": types[extname(name)] ?? `image/${extname(name).slice(1)}` })
          .end(body);
      }

      return () => server.middlewares.use((request, response, next) => respond(request, response).catch(next));
    },
  };
}
