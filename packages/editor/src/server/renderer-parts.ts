import { posix } from "node:path";
import type { Plugin } from "vite";
import { CORE_DIST } from "./resolve-runtime.ts";

// The renderer imports the code that draws textures and shaders, since the model may not import Pixi. But that code is
// only ever called with an instance of one class. So a build turns the import round: the renderer gets an empty slot,
// and whatever can make such an instance fills it. The bundler then drops the code exactly when it drops all of those.

interface Part {
  readonly module: string;
  readonly name: string;
  /** The modules that can make an instance. */
  readonly makers: readonly string[];
  /** For a class that `holder` imports only to check values against. Any other import of it can make an instance. */
  readonly declared?: { readonly module: string; readonly name: string; readonly holder: string };
}

const inCore = (path: string): string => `${CORE_DIST}/${path}.js`;

const PARTS: readonly Part[] = [
  {
    module: inCore("pixi/textures/texture-painters"),
    name: "texturing",
    makers: [inCore("resources/texture-2d")],
  },
  {
    module: inCore("pixi/material-filter"),
    name: "MaterialFilter",
    // These make the class that a property asks for, when a file gives no type. Compiled files always give one.
    makers: ["project/values/resource-spelling", "formats/data/tag-reader", "formats/soda/soda-loader"].map(
      inCore,
    ),
    declared: {
      module: inCore("resources/shader-material"),
      name: "ShaderMaterial",
      holder: inCore("canvas/canvas-item"),
    },
  },
];

const SLOT = "\0toolmode-slot/";
const CLASS = "\0toolmode-class/";

function importsFor({ module, name }: Part): string {
  return `import { ${name} as __part${name} } from ${JSON.stringify(module)};
import { fill as __fill${name} } from ${JSON.stringify(SLOT + name)};`;
}

/** In a build: leaves out the parts of the renderer that are for classes of which the game can have no instance. */
export function rendererParts(): Plugin {
  return {
    name: "toolmode:renderer-parts",
    apply: "build",
    enforce: "pre",
    // On a server there is no renderer, and these imports would bring Pixi in.
    applyToEnvironment: ({ config }) => config.consumer === "client" && !config.build.lib,
    resolveId(source, importer) {
      if (source.startsWith(SLOT)) return { id: source, moduleSideEffects: false };
      if (!source.startsWith(".") || !importer?.startsWith(`${CORE_DIST}/`)) return undefined;
      const target = posix.join(posix.dirname(importer), source);
      for (const { module, name, declared } of PARTS) {
        if (target === module) return { id: SLOT + name, moduleSideEffects: false };
        if (target === declared?.module && importer !== declared.holder)
          return { id: CLASS + name, moduleSideEffects: false };
      }
      return undefined;
    },
    load(id) {
      const part = PARTS.find(({ name }) => id === SLOT + name || id === CLASS + name);
      if (!part) return undefined;
      const { name, declared } = part;
      if (!declared || id.startsWith(SLOT))
        return `export let ${name};\nexport function fill(part, result) { ${name} = part; return result; }`;
      return `${importsFor(part)}
import { ${declared.name} as declared } from ${JSON.stringify(declared.module)};
export const ${declared.name} = /* @__PURE__ */ __fill${name}(__part${name}, declared);`;
    },
    transform(code, id) {
      const part = PARTS.find(({ makers }) => makers.includes(id));
      return (
        part && { code: `${code}\n${importsFor(part)}\n__fill${part.name}(__part${part.name});`, map: null }
      );
    },
  };
}
