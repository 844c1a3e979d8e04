// How much of our code, and of our dependencies', the starter game carries on top of Pixi.
import { gzipSync } from "node:zlib";
import { build } from "vite";

const { output } = await build({
  root: "examples/starter",
  logLevel: "error",
  build: { write: false, modulePreload: false, rolldownOptions: { external: [/^pixi\.js/] } },
});
const bytes = output.reduce((sum, { code }) => sum + (code ? gzipSync(code).length : 0), 0);
console.log(`The starter game, without Pixi: ${(bytes / 1000).toFixed(1)} kB gzipped`);
