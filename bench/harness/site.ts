import { serve, type SiteOptions } from "../../tests/harness/server.js";
import { inBrowser, type Session } from "./browser.js";
import { bundlePage, ENTRY } from "./bundle.js";

export type Site = Awaited<ReturnType<typeof serve>>;

export interface PageOptions extends Pick<SiteOptions, "routes" | "folders"> {
  /** The page's script, from the project's root. */
  entry: string;
  /** The HTML inside `#root`. Default: none. */
  markup?: string;
  /** Milliseconds for which the entry chunk is held back. Default: 0. */
  scriptDelayMs?: number;
}

/** Serves a page's production bundle with all its chunks. */
export async function servePage(options: PageOptions): Promise<Site> {
  const { entry, markup = "", scriptDelayMs = 0, folders } = options;
  const routes = { ...options.routes };
  for (const [name, { code }] of await bundlePage(entry)) {
    const delayMs = name === ENTRY ? scriptDelayMs : 0;
    routes[`/${name}`] = (_, response) => {
      response.setHeader("content-type", "text/javascript");
      setTimeout(() => response.end(code), delayMs);
    };
  }
  routes["/"] =
    `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">` +
    `<title>Benchmark</title><body style="margin:0"><div id="root">${markup}</div>` +
    `<script type="module" src="/${ENTRY}"></script>`;
  return serve({ routes, folders });
}

/** Runs a job on a page, in a browser of its own. */
export async function onPage<Result>(
  options: PageOptions,
  job: (session: Session) => Promise<Result>,
): Promise<Result> {
  const site = await servePage(options);
  try {
    return await inBrowser(async (session) => {
      await session.page.goto(site.url);
      return job(session);
    });
  } finally {
    site.close();
  }
}
