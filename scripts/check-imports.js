// Checks that each folder imports only from those before it, that the model needs neither Pixi nor Node, and that the
// editor reaches the core only through its entries. The linter finds cycles.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

const LAYERS = {
  core: [
    "reactive",
    "properties",
    "resources",
    "tree",
    "canvas",
    "controls",
    "input",
    "project",
    "binding",
    "formats",
    "disk",
    "pixi",
    "game",
    "inner",
  ],
  editor: [
    "model",
    "client",
    "preview",
    "workbench",
    "widgets",
    "viewport",
    "panels",
    "plugins",
    "shell",
    "server",
    "cli",
  ],
};

/** The only folders that may import these at run time. */
const CONFINED = [
  {
    pattern: /^pixi\.js|^#core\/(?:pixi|game|inner\/game)/,
    folders: ["core/pixi", "core/game", "editor/client", "editor/viewport"],
  },
  {
    pattern: /^node:|^vite$|^#core\/(?:node|inner\/disk)/,
    folders: ["core/disk", "editor/server", "editor/cli"],
  },
  {
    pattern: /^(?:lucide-)?preact/,
    folders: ["editor/widgets", "editor/viewport", "editor/panels", "editor/shell"],
  },
];

const CORE_ENTRY = /^#core\/(?:index|pixi|game|data|node|inner\/(?:index|game|disk))\.js$/;

const IMPORT = /^(?:import|export)\s+(type\s+)?(?:[^;"]*?\sfrom\s+)?"([^"]+)"/gm;

/** A plugin imports only what a user's could. */
function problemInPlugin(file, specifier, isTypeOnly) {
  const target = posix.join(posix.dirname(file), specifier);
  const isAllowed = specifier.startsWith(".")
    ? target.startsWith(`${file.split("/", 2).join("/")}/`) ||
      target.startsWith("plugins/shared/") ||
      (isTypeOnly && target === "public.ts")
    : /^#core\/(?:index|pixi)\.js$/.test(specifier) || !/^(?:#|node:|@toolmode\/)/.test(specifier);
  return isAllowed
    ? undefined
    : "a plugin may import only its own files, plugins/shared, public entries and npm packages";
}

function problemWith(name, file, specifier, isTypeOnly) {
  const layers = LAYERS[name];
  const [folder] = file.split("/");
  if (specifier.startsWith("#core/") && !CORE_ENTRY.test(specifier))
    return "use a public entry of the core, or add the name to core/src/inner/index.ts";
  // The inner entry also names the modules at the top of the core.
  if (folder === "inner" && specifier.startsWith(".")) return undefined;
  if (folder === "plugins") return problemInPlugin(file, specifier, isTypeOnly);
  if (folder === "addons") {
    const target = posix.join(posix.dirname(file), specifier);
    const isOwn =
      target.startsWith(`${file.split("/", 2).join("/")}/`) || target.startsWith("addons/shared/");
    if (specifier.startsWith(".") && !isOwn && target !== "public.ts")
      return "an add-on may import only public.ts, its own folder and addons/shared";
    if (specifier.startsWith(".")) return undefined;
  } else if (!layers.includes(folder)) return `its folder is not one of ${layers.join(", ")}`;
  if (specifier.startsWith(".")) {
    const [target] = posix.join(posix.dirname(file), specifier).split("/");
    const isAllowed = layers.includes(target) && layers.indexOf(target) <= layers.indexOf(folder);
    return isAllowed ? undefined : `${folder}/ may import only from the folders before it`;
  }
  const rule = CONFINED.find(({ pattern }) => pattern.test(specifier));
  return !rule || isTypeOnly || rule.folders.includes(`${name}/${folder}`)
    ? undefined
    : `only ${rule.folders.join(", ")} may import it`;
}

function report(message) {
  console.error(message);
  process.exitCode = 1;
}

const read = (path) => readFileSync(path, "utf8");
const namesIn = (list) => list.split(",").map((name) => name.trim().replace(/^type | as .*/g, ""));
const takenFromInner = new Set();

for (const name of Object.keys(LAYERS)) {
  const source = `packages/${name}/src`;
  const files = readdirSync(source, { recursive: true }).map((file) => file.replaceAll("\\", "/"));
  for (const file of files.filter((each) => /(?<!\.test|\.fixture)\.tsx?$/.test(each))) {
    const text = read(`${source}/${file}`);
    for (const [, isTypeOnly, specifier] of text.matchAll(IMPORT)) {
      const isEntry = !file.includes("/") && !specifier.startsWith("#core/");
      const problem = isEntry ? undefined : problemWith(name, file, specifier, isTypeOnly);
      if (problem) report(`${source}/${file} imports ${specifier}: ${problem}.`);
    }
    for (const [, list] of text.matchAll(/\{([^}]*)\} from "#core\/inner\//g))
      for (const each of namesIn(list)) takenFromInner.add(each);
  }
}

for (const part of ["index", "game", "disk"]) {
  const path = `packages/core/src/inner/${part}.ts`;
  for (const [, list] of read(path).matchAll(/^export (?:type )?\{([^}]*)\}/gm))
    for (const unused of namesIn(list).filter((each) => each && !takenFromInner.has(each)))
      report(`${path} exports ${unused}, which the editor does not use. Remove it.`);
}

// A set's loop also visits what is added during it.
const reached = new Set(["packages/core/src/inner/index.ts"]);
for (const path of reached) {
  for (const [, isTypeOnly, specifier] of read(path).matchAll(IMPORT)) {
    if (isTypeOnly) continue;
    if (specifier.startsWith(".")) reached.add(posix.join(posix.dirname(path), specifier));
    else if (/^pixi\.js|^node:/.test(specifier))
      report(
        `inner/index.ts leads to ${path}, which imports ${specifier}. Use inner/game.ts or inner/disk.ts.`,
      );
  }
}
