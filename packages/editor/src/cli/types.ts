import { relative } from "node:path";
import { FileError } from "#core/index.js";
import {
  BUILT_IN_PREFIX,
  entryClassOf,
  homeOf,
  planAt,
  readRegistry,
  type Class,
  type Plan,
  type ProjectFile,
} from "#core/inner/index.js";
import { saveTypes, TYPES_FILE } from "../server/compilation.ts";
import { fileAt } from "../server/project-folder.ts";
import { withSlashes } from "../server/slashes.ts";
import { OpenProject } from "./open-project.ts";
import { settingsOf } from "./set-up-warnings.ts";
import { printDiagnostics } from "./output.ts";

/** Past this many nodes a scene's paths are not listed, since they would slow the type checker down. */
const MOST_NODES = 2000;

const quoted = JSON.stringify;

function typeOfFile(
  { workspace: { catalog }, components: { sources, places } }: OpenProject,
  file: ProjectFile,
): string {
  function nameOf(type: Class | undefined): string {
    const name = catalog.classes.nameOf(type) ?? "Resource";
    const source =
      sources.get(name) ?? sources.get(catalog.classes.exactNameOf(type)?.replace(/^\.\//, "") ?? "");
    if (!source) return `toolmode.${name.replace(BUILT_IN_PREFIX, "")}`;
    const module = withSlashes(relative(places.folder, fileAt(places, source.file))).replace(
      /\.(m?)tsx?$/,
      ".$1js",
    );
    return `import(${quoted(module.startsWith("../") ? module : `./${module}`)}).${source.exportName}`;
  }
  function exposedBy(plan: Plan): string {
    const members = [...(plan.scene?.exposed.keys() ?? [])].map((name) => {
      const home = homeOf(plan, name);
      return `${quoted(name)}: ${nameOf(planAt(plan, home.route).type)}[${quoted(home.name)}]`;
    });
    return members.length > 0 ? ` & { ${members.join("; ")} }` : "";
  }
  const nodesUnder = (plan: Plan, prefix: string): [string, string][] =>
    plan.children.flatMap(
      (child) =>
        [
          [prefix + child.name, nameOf(child.type) + exposedBy(child)],
          ...nodesUnder(child, `${prefix}${child.name}/`),
        ] as [string, string][],
    );

  if (file.type === "resource") return nameOf(catalog.classes.find(String(file.data.type)));
  if (file.type === "registry") {
    const document = readRegistry(file);
    return `toolmode.Registry<${nameOf(entryClassOf(catalog, document))}, ${[...document.entries.keys()].map((id) => quoted(id)).join(" | ") || "never"}>`;
  }
  const { plan } = catalog.scenes.compile(file);
  // Of two siblings with one name, a path finds the first.
  const nodes =
    plan.nodeCount > MOST_NODES
      ? ["[path: string]: toolmode.Node"]
      : [...new Map(nodesUnder(plan, "").reverse())]
          .reverse()
          .map(([path, type]) => `${quoted(path)}: ${type}`);
  const root = `${nameOf(plan.type)}${exposedBy(plan)} & WithNodes<{${nodes.map((node) => `\n      ${node};`).join("")}\n    }>`;
  return `toolmode.PackedScene<${root}, Partial<InitOf<typeof ${nameOf(plan.type)}>${exposedBy(plan)}>>`;
}

function actionsIn({ workspace }: OpenProject): string {
  const names = [...(settingsOf(workspace)?.inputActions.keys() ?? [])];
  const members = names.map((name) => `    ${quoted(name)}: true;\n`).join("");
  return members && `\ndeclare module "toolmode" {\n  interface ProjectActions {\n${members}  }\n}\n`;
}

/** The text of `toolmode-env.d.ts`. */
export async function declarationsFor(project: OpenProject): Promise<string> {
  const { workspace } = project;
  await workspace.refreshPaths();
  const members: string[] = [];
  for (const path of workspace.paths.value) {
    let type = {
      scene: "PackedScene",
      resource: "Resource",
      registry: "Registry",
      image: "Texture2D",
      font: "FontFile",
      bytes: "FileBytes",
    }[workspace.kindOf(path) ?? "image"].replace(/^/, "toolmode.");
    try {
      const file = workspace.isDocument(path) ? await workspace.prepare(path) : undefined;
      if (file && !file.error) type = typeOfFile(project, file);
    } catch (error) {
      // A file with an error keeps the plain type.
      if (!(error instanceof FileError)) throw error;
    }
    const { ownName } = project.components.places.libraries;
    for (const key of ownName && !workspace.libraryOf(path) ? [path, `${ownName}:${path}`] : [path])
      members.push(`    ${quoted(key)}: ${type};\n`);
  }
  return `// Generated from the project's files by the Vite plugin and by "toolmode types". Do not edit it.
import type * as toolmode from "toolmode";
import type { WithNodes } from "toolmode/project";

type InitOf<Class> = Class extends new (init?: infer Init) => unknown ? NonNullable<Init> : { name?: string };

declare module "toolmode/project" {
  interface ProjectFiles {
${members.join("")}  }
}
${actionsIn(project)}`;
}

/** Returns the exit code. */
export async function writeTypes(folder: string): Promise<number> {
  const project = await OpenProject.open(folder);
  saveTypes(project.folder, await declarationsFor(project));
  printDiagnostics(project.diagnostics);
  process.stdout.write(`Wrote ${TYPES_FILE}\n`);
  return Number(project.hasErrors);
}
