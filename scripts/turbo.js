// Runs turbo with its telemetry and update check off, on any shell.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";

const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");
const env = {
  ...process.env,
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_TELEMETRY_MESSAGE_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};
// Its output goes to stderr, because `npm pack` builds too, and scripts read the name of the tarball from stdout.
process.exitCode =
  spawnSync(process.execPath, [turbo, ...process.argv.slice(2)], { env, stdio: [0, 2, 2] }).status ?? 1;
