import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { Plugin } from "vite";
import { CORE_DIST, EDITOR_DIST } from "./resolve-runtime.ts";

const JOINED = `${CORE_DIST}/joined`;

/** Tells Vite not to put a source map into the response, which would be several times the size of the code. */
const NO_MAP = { mappings: "" } as const;

/** In development: serves each entry of the core from a few joined files, so that a page needs few requests. */
export function joinedRuntime(): Plugin {
  return {
    name: "toolmode:joined-runtime",
    apply: "serve",
    enforce: "pre",
    applyToEnvironment: ({ config }) => config.consumer === "client",
    async load(id) {
      const [file = ""] = id.split("?");
      if (!file.endsWith(".js")) return undefined;
      if (file.startsWith(`${JOINED}/`) || file.startsWith(`${EDITOR_DIST}/`))
        return {
          code: (await readFile(file, "utf8")).replace(/^\/\/# sourceMappingURL=.*$/m, ""),
          map: NO_MAP,
        };
      const joined = JOINED + file.slice(CORE_DIST.length);
      return file.startsWith(`${CORE_DIST}/`) && existsSync(joined)
        ? { code: `export * from ${JSON.stringify(joined)};`, map: NO_MAP }
        : undefined;
    },
  };
}
