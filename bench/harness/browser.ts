import { readFile } from "node:fs/promises";
import { launch, type Browser, type CDPSession, type Page } from "puppeteer-core";
import { chromiumArgs, findChromium } from "../../scripts/browsers.mjs";

export interface Session {
  page: Page;
  devtools: CDPSession;
  version: string;
  /** Milliseconds of processor time that the page's main thread has used so far: by default, on all its tasks. */
  mainThreadMs(part?: "Task" | "Script" | "RecalcStyle"): Promise<number>;
  /** How many layouts the page has had so far. */
  layouts(): Promise<number>;
  /** The summed proportional set size of all the browser's processes, in MB. NaN where there is no /proc. */
  memoryMb(): Promise<number>;
}

async function pssBytes(pid: number): Promise<number> {
  // A process may end between being listed and being read.
  const text = await readFile(`/proc/${pid}/smaps_rollup`, "utf8").catch(() => "");
  return 1024 * Number(/^Pss: +(\d+)/m.exec(text)?.[1] ?? 0);
}

/**
 * Playwright always records the network. Chromium then keeps a copy of every response, up to 200 MB, in the page's own
 * process, which would count as the page's memory. Puppeteer can do without.
 */
async function launchUnrecorded(): Promise<Browser> {
  const isRoot = process.getuid?.() === 0;
  return launch({
    executablePath: await findChromium(),
    args: isRoot ? [...chromiumArgs, "--no-sandbox"] : [...chromiumArgs],
    defaultViewport: { width: 1280, height: 720 },
    networkEnabled: false,
    // A job has a limit of its own.
    protocolTimeout: 0,
  });
}

/**
 * Runs a job in a Chromium of its own at 1280×720, so that no contender inherits another's caches.
 * It rejects on an uncaught error in the page, and after `limitMs`.
 */
export async function inBrowser<Result>(
  job: (session: Session) => Promise<Result>,
  limitMs = 120_000,
): Promise<Result> {
  const browser = await launchUnrecorded();
  let timer: NodeJS.Timeout | undefined;
  try {
    const page = await browser.newPage();
    const devtools = await page.createCDPSession();
    const system = await browser.target().createCDPSession();
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    const failure = new Promise<never>((_, reject) => {
      page.on("pageerror", reject);
      timer = setTimeout(() => reject(new Error(`not finished in ${limitMs / 1000} s`)), limitMs);
    });
    async function metric(name: string): Promise<number> {
      const { metrics } = await devtools.send("Performance.getMetrics");
      const found = metrics.find((candidate) => candidate.name === name);
      if (!found) throw new Error(`Chromium reports no ${name}`);
      return found.value;
    }
    const session: Session = {
      page,
      devtools,
      version: (await browser.version()).replace(/^.*\//, ""),
      mainThreadMs: async (part = "Task") => 1000 * (await metric(`${part}Duration`)),
      layouts: () => metric("LayoutCount"),
      async memoryMb() {
        const { processInfo } = await system.send("SystemInfo.getProcessInfo");
        const sizes = await Promise.all(processInfo.map(({ id }) => pssBytes(id)));
        return sizes.reduce((sum, size) => sum + size, 0) / 1e6 || NaN;
      },
    };
    return await Promise.race([job(session), failure]);
  } finally {
    clearTimeout(timer);
    await browser.close();
  }
}
