import { spawn } from "node:child_process";
import { once } from "node:events";
import puppeteer from "puppeteer-core";
import { onTestFinished } from "vitest";
import { findProgram } from "./programs.js";

export const findFirefox = () =>
  findProgram(
    "FIREFOX_PATH",
    ["firefox-esr", "firefox", "firefox.exe"],
    ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:\\Program Files\\Mozilla Firefox\\firefox.exe"],
  );

/** On Linux, Firefox has WebGL only with a display. */
export const NEEDS_DISPLAY = process.platform === "linux" && !process.env.DISPLAY;
export const findXvfb = () => findProgram("XVFB_PATH", ["Xvfb"], []);

async function startDisplay() {
  const server = spawn(findXvfb(), ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24"]);
  onTestFinished(() => void server.kill());
  return `:${String(await once(server.stdout, "data")).trim()}`;
}

/** A page of the Firefox that people have, until the test ends. Playwright drives only its own build of it. */
export async function firefoxPage() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findFirefox(),
    headless: process.platform !== "linux",
    env: { ...process.env, ...(NEEDS_DISPLAY && { DISPLAY: await startDisplay() }) },
    extraPrefsFirefox: { "webgl.force-enabled": true },
    defaultViewport: { width: 1280, height: 720 },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  return page;
}
