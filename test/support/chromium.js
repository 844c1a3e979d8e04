import { chromium } from "playwright-core";
import { findProgram } from "./programs.js";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
  "chrome.exe",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

/** The browser that `CHROME_PATH` names, or one on the PATH, or the one that Playwright has downloaded. */
export function findChromium() {
  return findProgram("CHROME_PATH", NAMES, [...USUAL_PLACES, chromium.executablePath()]);
}

// The first two draw the address bar's menus, in a process that costs each new window a second.
// This flag replaces Playwright's own, so the rest repeats what the tests rely on from that.
const UNWANTED_FEATURES = [
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "AimEnabled",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "Translate",
];

export function launchChromium(args = []) {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      "--enable-unsafe-swiftshader",
      "--disable-quic",
      "--js-flags=--expose-gc",
      `--disable-features=${UNWANTED_FEATURES.join(",")}`,
      ...args,
    ],
  });
}
