import type { Rolldown } from "vite";
import { CORE_DIST, EDITOR_DIST } from "./resolve-runtime.ts";

function isLibrary(id: string): boolean {
  return (
    id.startsWith("\0toolmode-") ||
    id.startsWith(`${CORE_DIST}/`) ||
    id.startsWith(`${EDITOR_DIST}/`) ||
    id.includes("/node_modules/pixi.js/")
  );
}

/** The code of every module that `entries` reach, except ours and Pixi's. */
export async function gameCode(
  context: Rolldown.PluginContext,
  entries: readonly string[],
): Promise<string[]> {
  const seen = new Set<string>();
  const code: string[] = [];
  async function visit(id: string, importer?: string): Promise<void> {
    if (isLibrary(id) || seen.size === seen.add(id).size) return;
    const resolved = await context.resolve(id, importer, { isEntry: importer === undefined });
    if (resolved?.external) return;
    const module = await context.load({ id: resolved?.id ?? id, resolveDependencies: true });
    code.push(module.code ?? "");
    await Promise.all(
      [...module.importedIds, ...module.dynamicallyImportedIds].map((each) => visit(each, module.id)),
    );
  }
  await Promise.all(entries.map((entry) => visit(entry)));
  return code;
}
