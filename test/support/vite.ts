import { execFileSync, spawn, spawnSync } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { onTestFinished } from "vitest";

const VITE = "node_modules/vite/bin/vite.js";

// As from a user's own shell: the variables of the `npm test` around this would point npm back at this repository.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:package|lifecycle|config_(?:local_)?prefix)|NODE_ENV|VITEST)/i.test(name),
  ),
);

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    stdio: "pipe",
    shell: process.platform === "win32",
  });

/** Runs an app's own `vite build`, for the folder that `serveBuild` serves it from. */
export const buildApp = (cwd, ...args) =>
  spawnSync(process.execPath, [VITE, "build", "--base", "/games/mine/", ...args], {
    cwd,
    env,
    encoding: "utf8",
    timeout: 200_000,
  });

/** Runs an app's own Vite until the test ends, and gives the address of its editor. */
export function startVite(cwd) {
  const child = spawn(process.execPath, [VITE, "--host", "127.0.0.1", "--port", "0"], { cwd, env });
  onTestFinished(() => void child.kill());
  let output = "";
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (chunk) => {
        const [, url] = /Editor: +(\S+)\s/.exec((output += stripVTControlCharacters(String(chunk)))) ?? [];
        if (url) resolve(new URL(url));
      });
    child.on("exit", () => reject(new Error(output)));
  });
}

export const VITE_CONFIG =
  'import { toolmode } from "toolmode/vite";\nexport default { plugins: [toolmode()] };';
