import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { extname, join, normalize } from "node:path";
import { text } from "node:stream/consumers";
import { bundle, type BundleOptions } from "./bundle.js";
import { recordPageError, REPORT_PATH, withErrorReporter } from "./page-errors.js";

type Route = string | Uint8Array | ((request: IncomingMessage, response: ServerResponse) => unknown);

export interface SiteOptions extends BundleOptions {
  /** The fixture that the page runs, from the project's root. */
  entry?: string;
  /** The page's body. Default: an empty `#root`. */
  body?: string;
  /** Bodies or handlers by path. */
  routes?: Record<string, Route>;
  /** Folders to serve, by path prefix such as "/files/". */
  folders?: Record<string, string>;
  /** Headers of the page itself. */
  headers?: Record<string, string>;
}

const types: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".xml": "text/xml",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".webp": "image/webp",
  ".avif": "image/avif",
  ".wav": "audio/wav",
};

/** Serves one page on a free loopback port. `requests` lists the paths asked for. */
export async function serve(options: SiteOptions) {
  const { entry, body = '<div id="root"></div>', folders = {}, headers = {} } = options;
  const routes: Record<string, Route> = {
    "/favicon.ico": "",
    [REPORT_PATH]: async (request, response) => {
      recordPageError(await text(request));
      response.end();
    },
  };
  if (entry) {
    routes["/app.js"] = await bundle(entry, options);
    const html =
      `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">` +
      `<title>Test</title><body style="margin:0">${body}<script type="module" src="/app.js"></script>`;
    routes["/"] = (request, response) =>
      response
        .writeHead(200, { "content-type": "text/html", ...headers })
        .end(withErrorReporter(html, request.headers["user-agent"]));
  }
  Object.assign(routes, options.routes);

  async function fromFolder(path: string) {
    const prefix = Object.keys(folders).find((candidate) => path.startsWith(candidate));
    if (prefix)
      return readFile(join(folders[prefix]!, normalize(`/${path.slice(prefix.length)}`))).catch(() => undefined);
  }

  const requests: string[] = [];
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url!, "http://localhost").pathname);
    const file = path.endsWith("/") ? `${path}index.html` : path;
    requests.push(path);
    const route = routes[path] ?? (await fromFolder(file));
    if (typeof route === "function") route(request, response);
    else if (route === undefined) response.writeHead(404).end("Not found");
    else {
      const type = types[extname(file)] ?? "application/octet-stream";
      const content = type === "text/html" ? withErrorReporter(route, request.headers["user-agent"]) : route;
      response.writeHead(200, { "content-type": type }).end(content);
    }
  });
  // A request fails if it takes an idle connection just as the server drops it.
  server.keepAliveTimeout = 0;
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${(server.address() as { port: number }).port}`, requests, close };
}
