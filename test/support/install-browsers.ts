import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { findChromium } from "./chromium.js";
import { findFirefox, findXvfb, NEEDS_DISPLAY } from "./firefox.ts";

const run = (command, ...args) =>
  spawnSync(command, args, {
    stdio: "inherit",
    timeout: 600_000,
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  }).status === 0;

function fromDebian(packages = ["chromium"]) {
  const apt = (...args) =>
    process.getuid?.() === 0 ? run("apt-get", ...args) : run("sudo", "-n", "apt-get", ...args);
  return apt("update", "-qq") && apt("install", "-y", "-qq", ...packages);
}

function fromPlaywright() {
  const folder = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
  return run(process.execPath, join(folder, "cli.js"), "install", "--no-shell", "chromium");
}

function installChromium() {
  // Debian's package also brings the libraries that a browser needs, so it goes first where it can be installed.
  for (const install of process.getuid?.() === 0
    ? [fromDebian, fromPlaywright]
    : [fromPlaywright, fromDebian]) {
    if (findChromium()) return;
    console.log("The browser tests need Chromium, and there is none. Installing it.");
    install();
  }
  if (!findChromium())
    throw new Error(
      "Chromium could not be installed. Install Chromium or Chrome, and put it on the PATH or in CHROME_PATH.",
    );
}

/** Makes sure that there are browsers. The tests fail without them; they never skip. */
export default function setup() {
  installChromium();
  if (findFirefox() && (!NEEDS_DISPLAY || findXvfb())) return;
  console.log("One test needs Firefox and a display. Installing them.");
  if (!fromDebian(["firefox-esr", "xvfb", "libgl1", "libegl1", "libgl1-mesa-dri", "libpci3"]))
    console.log(
      "That failed, and so will the test. Install Firefox, and put it on the PATH or in FIREFOX_PATH.",
    );
}
