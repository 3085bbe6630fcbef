// Playwright cannot drive Debian's Firefox or WebKit, so each is reached in its own way, behind one interface.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { launch } from "puppeteer-core";
import { findFirefox, missingPrograms } from "../../scripts/browsers.mjs";
import { fontconfig } from "../harness/fonts.js";
import { scratchFolder } from "../harness/scratch.js";

export interface Browser {
  goto(url: string): Promise<unknown>;
  /** Runs a function in the page. Its arguments and result travel as JSON. */
  run<Args extends unknown[], Result>(code: (...args: Args) => Result, ...args: Args): Promise<Awaited<Result>>;
  /** Presses and releases a key, as a user does. */
  press(key: keyof typeof keys): Promise<unknown>;
  close(): Promise<void>;
}

const keys = { ArrowLeft: "\uE012", ArrowRight: "\uE014" };
const size = { width: 1000, height: 600 };

async function firefox(): Promise<Browser> {
  const browser = await launch({
    browser: "firefox",
    executablePath: findFirefox(),
    defaultViewport: size,
    timeout: 90_000,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    run: (code, ...args) => page.evaluate(`(${code})(...${JSON.stringify(args)})`) as never,
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function webkit(): Promise<Browser> {
  const port = await freePort();
  const home = scratchFolder();
  // WebKitGTK gives text no height where the machine's fonts have no alias for "serif" or "sans-serif".
  home.write({ "fonts.conf": fontconfig });
  const env = {
    ...process.env,
    TMPDIR: home.folder,
    XDG_CACHE_HOME: home.folder,
    XDG_DATA_HOME: home.folder,
    FONTCONFIG_FILE: join(home.folder, "fonts.conf"),
  };
  const args = ["--auto-servernum", "WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`];
  // In a process group of its own, so that the display, the driver and the browser can be ended together.
  const driver = spawn("xvfb-run", args, { env, detached: true, stdio: "ignore" });
  const stop = () => driver.exitCode === null && process.kill(-driver.pid!);
  process.once("exit", stop);

  async function send(path: string, body?: object, method = body ? "POST" : "GET") {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
  await expect(() => send("/status")).toPass({ timeout: 60_000, intervals: [100] });
  const session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  const run: Browser["run"] = (code, ...values) =>
    send(`${session}/execute/sync`, { script: `return (${code})(...arguments)`, args: values });

  // The window is larger than its viewport by a toolbar.
  const toolbar = await run(() => outerHeight - innerHeight);
  await send(`${session}/window/rect`, { width: size.width, height: size.height + toolbar });
  await expect.poll(() => run(() => ({ width: innerWidth, height: innerHeight }))).toEqual(size);
  return {
    goto: (url) => send(`${session}/url`, { url }),
    run,
    press(key) {
      const actions = ["keyDown", "keyUp"].map((type) => ({ type, value: keys[key] }));
      return send(`${session}/actions`, { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    async close() {
      await send(session, undefined, "DELETE").finally(stop);
      process.off("exit", stop);
    },
  };
}

/** Refuses a page whose uncaught errors would go unnoticed. */
function guarded(browser: Browser): Browser {
  return {
    ...browser,
    async goto(url) {
      await browser.goto(url);
      const message = `${url} does not report its errors. Give serve() the page as an entry, a string or a file.`;
      await expect.poll(() => browser.run(() => window.reportsErrors), { message, intervals: [20, 100] }).toBe(true);
    },
  };
}

const absent = (...programs: string[]) => programs.filter((name) => name in missingPrograms());

/** Each engine opens with a viewport of 1000×600. `missing` names the programs that it needs and lacks. */
export const engines = {
  Firefox: { start: () => firefox().then(guarded), missing: absent("firefox") },
  WebKit: { start: () => webkit().then(guarded), missing: absent("WebKitWebDriver", "xvfb-run", "xauth") },
};
