import { readFile } from "node:fs/promises";
import { chromium, type CDPSession, type Page } from "@playwright/test";
import { chromiumArgs, findChromium } from "../../scripts/browsers.mjs";

export interface Session {
  page: Page;
  devtools: CDPSession;
  version: string;
  /** Milliseconds of processor time that the page's main thread has used so far: by default, on all its tasks. */
  mainThreadMs(part?: "Task" | "Script" | "RecalcStyle"): Promise<number>;
  /** The summed proportional set size of all the browser's processes, in MB. NaN where there is no /proc. */
  memoryMb(): Promise<number>;
}

async function pssBytes(pid: number): Promise<number> {
  // A process may end between being listed and being read.
  const text = await readFile(`/proc/${pid}/smaps_rollup`, "utf8").catch(() => "");
  return 1024 * Number(/^Pss: +(\d+)/m.exec(text)?.[1] ?? 0);
}

/**
 * Runs a job in a Chromium of its own at 1280×720, so that no contender inherits another's caches.
 * It rejects on an uncaught error in the page, and after `limitMs`.
 */
export async function inBrowser<Result>(
  job: (session: Session) => Promise<Result>,
  limitMs = 120_000,
): Promise<Result> {
  const browser = await chromium.launch({ executablePath: await findChromium(), args: chromiumArgs });
  let timer: NodeJS.Timeout | undefined;
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const devtools = await page.context().newCDPSession(page);
    const system = await browser.newBrowserCDPSession();
    await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
    const failure = new Promise<never>((_, reject) => {
      page.on("pageerror", reject);
      timer = setTimeout(() => reject(new Error(`not finished in ${limitMs / 1000} s`)), limitMs);
    });
    const session: Session = {
      page,
      devtools,
      version: browser.version(),
      async mainThreadMs(part = "Task") {
        const { metrics } = await devtools.send("Performance.getMetrics");
        const seconds = metrics.find(({ name }) => name === `${part}Duration`);
        if (!seconds) throw new Error(`Chromium reports no ${part}Duration`);
        return 1000 * seconds.value;
      },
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
