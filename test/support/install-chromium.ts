import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { findChromium } from "./chromium.js";

const run = (command, ...args) =>
  spawnSync(command, args, {
    stdio: "inherit",
    timeout: 600_000,
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  }).status === 0;

function fromDebian() {
  const apt = (...args) =>
    process.getuid?.() === 0 ? run("apt-get", ...args) : run("sudo", "-n", "apt-get", ...args);
  return apt("update", "-qq") && apt("install", "-y", "-qq", "chromium");
}

function fromPlaywright() {
  const folder = dirname(createRequire(import.meta.url).resolve("playwright-core/package.json"));
  return run(process.execPath, join(folder, "cli.js"), "install", "--no-shell", "chromium");
}

/** Makes sure that there is a browser. The tests fail without one; they never skip. */
export default function setup() {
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
