import { entryOf } from "../properties/data.ts";
import { detached } from "../reactive/context.ts";
import type { Resource } from "../resources/resource.ts";
import { FileError, type Diagnostic } from "./diagnostic.ts";
import type { Library } from "./library.ts";
import { FORMAT } from "./migrations.ts";
import { toDiagnostic, within, type Problem, type ProjectFile } from "./project-file.ts";
import { problemsInRegistry } from "./registry/registry-document.ts";
import { outerDeclaration } from "./scenes/plan.ts";

/** All that is wrong in one file and can be seen without making its nodes. Throws if it cannot be used at all. */
export function problemsIn(library: Library, file: ProjectFile): Problem[] {
  if (file.error) throw file.error;
  const problems: Problem[] = [];
  if (file.type === "image") return problems;
  if (entryOf(file.data, "format") === undefined) {
    problems.push({
      site: file.top,
      severity: "warning",
      message: `The file names no format. Put \`format: ${FORMAT}\` at its top.`,
    });
  }
  if (file.type === "registry") return [...problems, ...problemsInRegistry(library, file)];
  const { resources } = library;
  const checked = new Set<Resource>();
  detached(() => {
    if (file.type === "resource")
      return resources.check(resources.ofFile(file), problems, checked, { data: file.data, site: file.top });
    const scene = library.scenes.compile(file);
    for (const problem of scene.problems) problems.push(problem);
    const ids = new Set<string>();
    const nodes = [scene.root];
    for (const node of nodes) {
      for (const problem of node.problems) problems.push(problem);
      for (const authored of node.authored)
        if (!authored.isSound && !authored.property.kind.holdsNodes) resources.read(authored, { problems }, checked);
      const { id, site } = outerDeclaration(node.plan);
      if (id !== undefined && ids.size === ids.add(id).size) {
        problems.push({
          site: within(site, "id"),
          severity: "warning",
          message: `Two nodes have the duplicate id "${id}", so references find only one. Change one.`,
        });
      }
      for (const child of node.children) nodes.push(child);
    }
  });
  return problems;
}

/** Like `problemsIn`, with lines, and with a file that cannot be used as one more diagnostic. */
export function diagnose(library: Library, file: ProjectFile): Diagnostic[] {
  try {
    return problemsIn(library, file)
      .map(toDiagnostic)
      .sort((a, b) => a.line - b.line || a.column - b.column);
  } catch (error) {
    if (error instanceof FileError) return [error.diagnostic];
    throw error;
  }
}
