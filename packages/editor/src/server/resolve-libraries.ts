import { join } from "node:path";
import type { Plugin, ResolveFn } from "vite";
import type { InstalledLibrary, Libraries } from "#core/inner/disk.js";
import { packageOf } from "#core/inner/index.js";
import { isInside } from "./project-folder.ts";

const BARE = /^(?:@[\w.-]+\/)?\w[\w.-]*(?:[/?]|$)/;

/** Those that are not a part of Toolmode itself, whose modules are resolved with the rest of it. */
export function packagedLibraries({ installed }: Libraries): InstalledLibrary[] {
  return installed.filter(({ name }) => packageOf(name) !== "toolmode");
}

/**
 * Makes each module of a library one module, however it is reached: as a component, by the package's name, or from
 * another library with a copy of its own. Otherwise the class in a scene would not be the one that code imports.
 */
export function resolveLibraries(settings: { readonly libraries: Libraries }): Plugin {
  /** Knows nothing of the bundles that the development server makes of dependencies. */
  let resolvePlainly: ResolveFn;
  return {
    name: "toolmode:libraries",
    enforce: "pre",
    configResolved: (config) => void (resolvePlainly = config.createResolver()),
    async resolveId(id, importer, options) {
      const libraries = packagedLibraries(settings.libraries);
      if (libraries.length === 0 || id.startsWith("\0")) return undefined;
      const holds = (file: string | undefined): boolean =>
        libraries.some(
          ({ root }) => file && isInside(root, file) && !file.slice(root.length).includes("/node_modules/"),
        );
      const { mode, config } = this.environment;
      const isServed = mode === "dev" && config.consumer === "client";
      const name = BARE.test(id) ? packageOf(id) : undefined;
      const library = libraries.find((each) => packageOf(each.name) === name);
      if (library) {
        const beside = join(library.link.slice(0, library.link.lastIndexOf("node_modules")), "index.js");
        return isServed ? resolvePlainly(id, beside) : this.resolve(id, beside, options);
      }
      if (!isServed) return undefined;
      if (name !== undefined) {
        // Vite bundles no package for a module in node_modules, though a browser cannot run one that is CommonJS.
        if (!importer?.includes("/node_modules/") || !holds(importer)) return undefined;
        const page = join(config.root, "index.html");
        const [own, apps] = await Promise.all([resolvePlainly(id, importer), resolvePlainly(id, page)]);
        return own !== undefined && own === apps ? this.resolve(id, page, options) : undefined;
      }
      if (!id.includes("/node_modules/") && !holds(importer)) return undefined;
      // With a version in its URL, a browser would keep the module after the library has been updated.
      const resolved = await this.resolve(id, importer, options);
      return resolved && holds(resolved.id)
        ? { ...resolved, id: resolved.id.replace(/\?v=\w+$/, "") }
        : resolved;
    },
  };
}
