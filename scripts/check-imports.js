// Checks that each folder imports only from those before it, and that the model needs neither Pixi nor Node.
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
    "project",
    "binding",
    "formats",
    "disk",
    "pixi",
    "game",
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
    pattern: /^pixi\.js|^#core\/(?:pixi|game\/run-game)/,
    folders: ["core/pixi", "core/game", "editor/client", "editor/viewport"],
  },
  { pattern: /^node:|^vite$|^#core\/disk/, folders: ["core/disk", "editor/server", "editor/cli"] },
  {
    pattern: /^(?:lucide-)?preact/,
    folders: ["editor/widgets", "editor/viewport", "editor/panels", "editor/shell"],
  },
];

const IMPORT = /^(?:import|export)\s+(type\s+)?(?:[^;"]*?\sfrom\s+)?"([^"]+)"/gm;

/** A plugin imports only what a user's could. */
function problemInPlugin(file, specifier, isTypeOnly) {
  const target = posix.join(posix.dirname(file), specifier);
  const isAllowed = specifier.startsWith(".")
    ? target.startsWith(`${file.split("/", 2).join("/")}/`) || (isTypeOnly && target === "index.ts")
    : /^#core\/(?:index|pixi)\.js$/.test(specifier) || !/^(?:#|node:|@toolmode\/)/.test(specifier);
  return isAllowed ? undefined : "a plugin may import only its own files, public entries and npm packages";
}

function problemWith(name, file, specifier, isTypeOnly) {
  const layers = LAYERS[name];
  const [folder] = file.split("/");
  if (folder === "plugins") return problemInPlugin(file, specifier, isTypeOnly);
  if (folder === "addons") {
    const target = posix.join(posix.dirname(file), specifier);
    const isOwn = target.startsWith(`${file.split("/", 2).join("/")}/`);
    if (specifier.startsWith(".") && !isOwn && target !== "public.ts")
      return "an add-on may import only public.ts and its own folder";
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

for (const name of Object.keys(LAYERS)) {
  const source = `packages/${name}/src`;
  const files = readdirSync(source, { recursive: true }).map((file) => file.replaceAll("\\", "/"));
  for (const file of files.filter((each) => /\/.*(?<!\.test|\.fixture)\.tsx?$/.test(each))) {
    for (const [, isTypeOnly, specifier] of readFileSync(`${source}/${file}`, "utf8").matchAll(IMPORT)) {
      const problem = problemWith(name, file, specifier, isTypeOnly);
      if (!problem) continue;
      console.error(`${source}/${file} imports ${specifier}: ${problem}.`);
      process.exitCode = 1;
    }
  }
}
