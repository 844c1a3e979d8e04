import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";

/** The bytes of script that the starter game carries on top of Pixi, each chunk gzipped by itself. */
export async function starterSize() {
  const { output } = await build({
    root: join(import.meta.dirname, "../../examples/starter"),
    logLevel: "error",
    build: { write: false, modulePreload: false, rolldownOptions: { external: [/^pixi\.js/] } },
  });
  return output.reduce((sum, { code }) => sum + (code ? gzipSync(code).length : 0), 0);
}
