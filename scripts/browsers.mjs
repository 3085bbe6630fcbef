// Finds or installs the programs that the tests drive.
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { attempt } from "./run.mjs";

export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Installs Debian packages where that is possible, and tells whether it did. */
export function installFromDebian(...packages) {
  if (process.getuid?.() !== 0 || !onPath("apt-get")) return false;
  const env = { DEBIAN_FRONTEND: "noninteractive" };
  return (
    attempt("apt-get", ["update", "-qq"]) &&
    attempt("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], { env })
  );
}

export async function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting)) throw new Error(`scrollreel: CHROMIUM_PATH names a missing file: ${setting}`);
  const found = setting || onPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable");
  if (found) return found;
  const downloaded = (await import("@playwright/test")).chromium.executablePath();
  return existsSync(downloaded) ? downloaded : undefined;
}

export async function ensureChromium() {
  if (await findChromium()) return;
  if (attempt("playwright", ["install", "--no-shell", "chromium"], { timeout: 180_000 })) return;
  if (installFromDebian("chromium")) return;
  console.error(
    "scrollreel: no Chromium was found or could be installed. Install it, or set CHROMIUM_PATH to its binary.",
  );
  process.exit(1);
}

export const findFirefox = () => onPath("firefox-esr", "firefox");

/** WebKitGTK decodes video with GStreamer, whose plugins lie in a folder that is named for the architecture. */
function hasGStreamerPlugin(name) {
  const folders = existsSync("/usr/lib") ? ["", ...readdirSync("/usr/lib")] : [];
  return folders.some((folder) => existsSync(join("/usr/lib", folder, "gstreamer-1.0", `${name}.so`)));
}

/** Programs without which some tests skip, and that are not here, each with its Debian package. */
export function missingPrograms() {
  const packages = {
    firefox: "firefox-esr",
    WebKitWebDriver: "webkit2gtk-driver",
    "xvfb-run": "xvfb",
    xauth: "xauth",
    ffmpeg: "ffmpeg",
    pdftotext: "poppler-utils",
    libgstlibav: "gstreamer1.0-libav",
    libgstvideoparsersbad: "gstreamer1.0-plugins-bad",
  };
  function found(name) {
    if (name.startsWith("libgst")) return hasGStreamerPlugin(name);
    return name === "firefox" ? findFirefox() : onPath(name);
  }
  return Object.fromEntries(Object.entries(packages).filter(([name]) => !found(name)));
}

/** Installs all that the tests can use, so that none skips, or ends this process. */
export async function ensurePrograms() {
  const missing = async () => [
    ...((await findChromium()) ? [] : ["chromium"]),
    ...(onPath("git") ? [] : ["git"]),
    ...Object.values(missingPrograms()),
  ];
  const wanted = await missing();
  if (wanted.length) installFromDebian(...wanted);
  const left = await missing();
  if (!left.length) return;
  console.error(`scrollreel: these Debian packages could not be installed. Install them as root: ${left.join(" ")}`);
  process.exit(1);
}

/** Each new window would start three renderers for these, which is much of a short test's time. */
const IDLE_RENDERER_FEATURES = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "InitialWebUI",
  "WebUIReloadButton",
  "PreloadTopChromeWebUI",
  "SpareRendererForSitePerProcess",
];

/** Playwright turns these off too, but Chromium reads only the last `--disable-features`. */
const DRIVER_FEATURES = [
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "SuppressFullscreenFromUnfocusedView",
  "ThirdPartyStoragePartitioning",
];

export const chromiumArgs = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  `--disable-features=${[...DRIVER_FEATURES, ...IDLE_RENDERER_FEATURES].join(",")}`,
];
