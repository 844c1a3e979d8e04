import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { BIN } from "./folders.ts";

/** Runs `toolmode dev` until the test ends. */
export async function serve(folder, port = 0) {
  const child = spawn(process.execPath, [BIN, "dev", folder, "--port", String(port)]);
  const exited = once(child, "exit");
  const stop = () => (child.kill(), exited);
  onTestFinished(stop);
  let output = "";
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => {
        const [found] = /http:\S+/.exec((output += chunk)) ?? [];
        if (found) resolve(new URL(found));
      });
    }
    exited.then(() => reject(new Error(`The server ended: ${output}`)));
  });
  return { url, stop };
}
