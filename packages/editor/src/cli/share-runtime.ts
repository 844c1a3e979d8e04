import { pathToFileURL } from "node:url";
import type { Plugin } from "vite";
import { ENTRIES, sparePixi } from "../server/resolve-runtime.ts";

const PREFIX = "\0toolmode-shared:";

/**
 * Gives components that run in this process the modules that it has loaded itself. Left to Vite, they would
 * get a second copy of the core, whose classes this one does not recognise.
 */
export function shareRuntime(folder: string): Plugin {
  const pixi = sparePixi(folder);
  const files = new Map(pixi ? [...ENTRIES, ["pixi.js", `${pixi}/index.mjs`]] : ENTRIES);
  return {
    name: "toolmode:share-runtime",
    enforce: "pre",
    resolveId: (id) => (files.has(id) ? PREFIX + id : undefined),
    async load(id) {
      const file = id.startsWith(PREFIX) && files.get(id.slice(PREFIX.length));
      if (!file) return undefined;
      const module = (await import(/* @vite-ignore */ pathToFileURL(file).href)) as object;
      Reflect.set(globalThis, Symbol.for(id), module);
      return `export const { ${Object.keys(module).join(", ")} } = globalThis[Symbol.for(${JSON.stringify(id)})];`;
    },
  };
}
