import { entryOf } from "../properties/data.ts";
import { detached } from "../reactive/context.ts";
import type { Resource } from "../resources/resource.ts";
import { FileError, type Diagnostic } from "./diagnostic.ts";
import type { Catalog } from "./catalog.ts";
import { FORMAT } from "./migrations.ts";
import { oddSpaceBehind, oddSpacesIn, suspectSpaces } from "./odd-spaces.ts";
import { positionOf, toDiagnostic, within, type Problem, type ProjectFile } from "./project-file.ts";
import { problemsInRegistry, whyNotAnId } from "./registry/registry-document.ts";
import type { CompiledNode } from "./scenes/node-compiler.ts";
import { outerDeclaration } from "./scenes/plan.ts";
import type { Authored } from "./values/authored.ts";
import { readValue, type Reading } from "./values/read-value.ts";
import { isAsset } from "./paths.ts";

/** Finds more that is wrong with a resource. */
type ResourceCheck = (catalog: Catalog, resource: Resource) => Problem[];

/** All that is wrong in one file and can be seen without making its nodes. Throws if it cannot be used at all. */
export function problemsIn(catalog: Catalog, file: ProjectFile, check?: ResourceCheck): Problem[] {
  if (file.error) throw file.error;
  const checked = new Set<Resource>();
  const problems = findProblems(catalog, file, checked);
  if (check) for (const resource of checked) problems.push(...check(catalog, resource));
  return withOddSpaces(file, problems);
}

/** A no-break space makes a right name look wrong, so such a message gives way to one that names the space. */
function withOddSpaces(file: ProjectFile, problems: Problem[]): Problem[] {
  const spaces = oddSpacesIn(file.source);
  if (spaces.length === 0) return problems;
  const lines = problems.map(({ site }) => (site.file === file ? positionOf(site).line : Number.NaN));
  const explained = problems.map((problem, i): Problem => {
    const space = oddSpaceBehind(spaces, lines[i] as number, problem.message);
    return space ? { ...problem, position: space, message: space.message } : problem;
  });
  const warnings = suspectSpaces(spaces, lines)
    .filter((space) => !explained.some(({ position }) => position === space))
    .map((space): Problem => ({
      site: file.top,
      position: space,
      severity: "warning",
      message: space.message,
    }));
  return [...explained, ...warnings];
}

function findProblems(catalog: Catalog, file: ProjectFile, checked: Set<Resource>): Problem[] {
  const problems = (file.parsed?.reports ?? []).map((report): Problem => ({
    ...report,
    site: file.top,
    position: report,
  }));
  if (isAsset(file.type)) return problems;
  if (entryOf(file.data, "format") === undefined) {
    problems.push({
      site: file.top,
      severity: "warning",
      message: `The file names no format. Put \`format: ${FORMAT}\` at its top.`,
    });
  }
  if (file.type === "registry") return [...problems, ...problemsInRegistry(catalog, file)];
  const { resources } = catalog;
  detached(() =>
    file.type === "resource"
      ? resources.check(resources.ofFile(file), problems, checked, { data: file.data, site: file.top })
      : checkScene(catalog, file, problems, checked),
  );
  return problems;
}

function checkScene(catalog: Catalog, file: ProjectFile, problems: Problem[], checked: Set<Resource>): void {
  const scene = catalog.scenes.compile(file);
  const reading: Reading = {
    problems,
    refer: () => null,
    whyNotAnId: (path, id) => whyNotAnId(catalog, path, id),
  };
  const ids = new Set<string>();
  const note = (problem: Problem): unknown => problems.push(problem);
  function checkValue(authored: Authored): void {
    const { holdsNodes, holdsResources } = authored.property.kind;
    if (holdsResources) catalog.resources.read(authored, reading, checked);
    else if (!holdsNodes) readValue(authored, reading);
  }
  function checkNode(node: CompiledNode): void {
    if (node.isSound && !scene.mayRepeatIds) return;
    node.problems.forEach(note);
    if (!node.isSound) node.authored.forEach(checkValue);
    const { id, site } = outerDeclaration(node.plan);
    if (id !== undefined && ids.size === ids.add(id).size) {
      const message = `Two nodes have the duplicate id "${id}", so references find only one. Change one.`;
      note({ site: within(site, "id"), severity: "warning", message });
    }
    node.children.forEach(checkNode);
  }
  scene.problems.forEach(note);
  scene.authored.forEach(checkValue);
  checkNode(scene.root);
}

/** Like `problemsIn`, with lines, and with a file that cannot be used as one more diagnostic. */
export function diagnose(catalog: Catalog, file: ProjectFile, check?: ResourceCheck): Diagnostic[] {
  try {
    return problemsIn(catalog, file, check)
      .map(toDiagnostic)
      .sort((a, b) => a.line - b.line || a.column - b.column);
  } catch (error) {
    if (error instanceof FileError) return [error.diagnostic];
    throw error;
  }
}
