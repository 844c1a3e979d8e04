import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileSchemas } from "../model/file-schemas.ts";
import { OpenProject } from "./open-project.ts";
import { printDiagnostics } from "./output.ts";

/** Writes a JSON Schema for each type of file. Returns the exit code. */
export async function writeSchemas(folder: string, out = "schemas"): Promise<number> {
  const project = await OpenProject.open(folder);
  printDiagnostics(project.diagnostics);
  // Schemas that lack a module's classes would mark good files as wrong.
  if (project.diagnostics.length > 0) return 1;
  mkdirSync(resolve(project.folder, out), { recursive: true });
  for (const [type, schema] of Object.entries(fileSchemas(project.workspace.catalog.classes))) {
    writeFileSync(resolve(project.folder, out, `${type}.schema.json`), `${JSON.stringify(schema)}\n`);
    process.stdout.write(`Wrote ${join(out, `${type}.schema.json`)}\n`);
  }
  return 0;
}
