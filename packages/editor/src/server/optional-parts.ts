import { posix } from "node:path";
import type { Plugin } from "vite";
import { CORE_DIST } from "./resolve-runtime.ts";

// Some code is only ever called for a value that few modules can make. The renderer draws textures, for example, only
// if something has made a `Texture2D`. But that class cannot import the code, since the model may not import Pixi.
// So a build turns the import round: the caller gets an empty slot, and each module that can make the value fills it.
// The bundler then drops the code exactly when it drops all of those modules. Paths here are those of the core.

interface Part {
  /** The module of the code, and its one export. It must not lead back to a maker or to the key's other importers. */
  readonly module: string;
  readonly name: string;
  /** The modules that can make the value. */
  readonly makers: readonly string[];
  /** For an export that `readers` import only to recognise the value by. Any other use of it can make the value. */
  readonly key?: { readonly module: string; readonly name: string; readonly readers: readonly string[] };
}

const PARTS: readonly Part[] = [
  { module: "pixi/textures/texture-painters", name: "texturing", makers: ["resources/texture-2d"] },
  {
    module: "pixi/material-filter",
    name: "MaterialFilter",
    // These make the class that a property asks for, when a file gives no type. Compiled files always give one.
    makers: ["project/values/resource-spelling", "formats/data/tag-reader", "formats/soda/soda-loader"],
    key: { module: "resources/shader-material", name: "ShaderMaterial", readers: ["canvas/canvas-item"] },
  },
  {
    module: "pixi/filter-chain",
    name: "FilterChain",
    makers: ["pixi/material-filter", "pixi/set-filters"],
    key: {
      module: "properties/filters-key",
      name: "filters",
      readers: ["canvas/draw-order", "pixi/content", "pixi/filter-chain"],
    },
  },
  { module: "pixi/font-face", name: "faceOf", makers: ["project/values/fonts"] },
  // A compiled scene that has connections fills this too.
  { module: "project/scenes/connect", name: "connect", makers: ["project/scenes/scene-compiler"] },
];

const SLOT = "\0toolmode-slot/";
const KEY = "\0toolmode-key/";

const idOf = (path: string): string => `${CORE_DIST}/${path}.js`;

function importsFor({ module, name }: Part): string {
  return `import { ${name} as __part${name} } from ${JSON.stringify(idOf(module))};
import { fill as __fill${name} } from ${JSON.stringify(SLOT + name)};`;
}

function fillingCode(part: Part): string {
  return `\n${importsFor(part)}\n__fill${part.name}(__part${part.name});`;
}

/** For the module of a compiled scene that has connections. */
export function connectingCode(): string {
  return fillingCode(PARTS.find(({ name }) => name === "connect") as Part);
}

/** In a build: leaves out the parts of the core that nothing in the game could ever call for. */
export function optionalParts(): Plugin {
  return {
    name: "toolmode:optional-parts",
    apply: "build",
    enforce: "pre",
    // A server has no renderer, and these imports would bring Pixi in. A library is used by code that is not here.
    applyToEnvironment: ({ config }) => config.consumer === "client" && !config.build.lib,
    resolveId(source, importer) {
      if (source.startsWith(SLOT)) return { id: source, moduleSideEffects: false };
      if (!source.startsWith(".") || !importer?.startsWith(`${CORE_DIST}/`)) return undefined;
      const target = posix.join(posix.dirname(importer), source);
      for (const { module, name, key } of PARTS) {
        if (target === idOf(module)) return { id: SLOT + name, moduleSideEffects: false };
        if (key && target === idOf(key.module) && !key.readers.map(idOf).includes(importer))
          return { id: KEY + name, moduleSideEffects: false };
      }
      return undefined;
    },
    load(id) {
      const part = PARTS.find(({ name }) => id === SLOT + name || id === KEY + name);
      if (!part) return undefined;
      const { name, key } = part;
      if (!key || id.startsWith(SLOT))
        return `export let ${name};\nexport function fill(part, result) { ${name} = part; return result; }`;
      return `${importsFor(part)}
import { ${key.name} as key } from ${JSON.stringify(idOf(key.module))};
export const ${key.name} = /* @__PURE__ */ __fill${name}(__part${name}, key);`;
    },
    transform(code, id) {
      const made = PARTS.filter(({ makers }) => makers.some((maker) => idOf(maker) === id));
      return made.length > 0 ? { code: code + made.map(fillingCode).join(""), map: null } : undefined;
    },
  };
}
