import type { Rollup } from "vite";
import { CORE_DIST, EDITOR_DIST, PROJECT_MODULE } from "./resolve-runtime.ts";
import { nameIn, type SyntaxNode } from "./syntax.ts";

/** The exports through which a game can reach its documents, or write any. */
const GATEWAYS = new Map([
  [`${CORE_DIST}/index.js`, ["Project"]],
  [`${EDITOR_DIST}/index.js`, ["createEditor"]],
  [PROJECT_MODULE, ["save", "store"]],
]);

function isOursOrPixis(id: string): boolean {
  return (
    id.startsWith("\0toolmode-") ||
    id.startsWith(`${CORE_DIST}/`) ||
    id.startsWith(`${EDITOR_DIST}/`) ||
    id.includes("/node_modules/pixi.js/")
  );
}

/** The names that a module's import and export statements take from `from`. Undefined if it may take any. */
async function namesTaken(
  context: Rollup.PluginContext,
  module: Rollup.ModuleInfo,
  from: string,
): Promise<string[] | undefined> {
  if (module.dynamicallyImportedIds.includes(from)) return undefined;
  if (!module.importedIds.includes(from)) return [];
  const { body } = context.parse(module.code ?? "") as unknown as { body: SyntaxNode[] };
  const names: (string | undefined)[][] = [];
  for (const { type, source, specifiers } of body) {
    if (!source || (await context.resolve(nameIn(source) ?? "", module.id))?.id !== from) continue;
    const taken = (specifier: SyntaxNode): string | undefined =>
      nameIn(type === "ImportDeclaration" ? specifier.imported : specifier.local);
    names.push(type === "ExportAllDeclaration" ? [undefined] : (specifiers as SyntaxNode[]).map(taken));
  }
  // With no statement for it, the module came by `require`.
  return names.length === 0 || names.flat().includes(undefined) ? undefined : (names.flat() as string[]);
}

/** Whether any module that `entries` reach imports a gateway, by name or along with everything else. */
export async function importsProject(
  context: Rollup.PluginContext,
  entries: readonly string[],
): Promise<boolean> {
  const seen = new Set<string>();
  async function visit(id: string): Promise<boolean> {
    if (isOursOrPixis(id) || seen.size === seen.add(id).size) return false;
    const resolved = await context.resolve(id);
    if (resolved?.external || isExternal(context, id)) return false;
    const module = await context.load({ ...resolved, id: resolved?.id ?? id, resolveDependencies: true });
    for (const [from, gateways] of GATEWAYS) {
      const names = await namesTaken(context, module, from).catch(() => undefined);
      if (!names || names.some((name) => gateways.includes(name))) return true;
    }
    return visitAll([...module.importedIds, ...module.dynamicallyImportedIds]);
  }
  const visitAll = async (ids: readonly string[]): Promise<boolean> =>
    (await Promise.all(ids.map(visit))).includes(true);
  return visitAll(entries);
}

function isExternal(context: Rollup.PluginContext, id: string): boolean {
  return (context.getModuleInfo(id) as { isExternal?: boolean } | null)?.isExternal === true;
}
