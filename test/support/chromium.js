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

export function launchChromium(args = []) {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--enable-unsafe-swiftshader", "--disable-quic", "--js-flags=--expose-gc", ...args],
  });
}
