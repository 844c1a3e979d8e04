import { FileError } from "#core/index.js";
import {
  describeResource,
  entryOf,
  InvalidValue,
  isRecord,
  spelledAs,
  within,
  type AnyProperty,
  type Authored,
  type CompiledNode,
  type Data,
  type ProjectFile,
  type Site,
} from "#core/inner/index.js";
import { inWritingOrder, respell } from "../commands/references.ts";
import { allDocuments } from "../file-operations.ts";
import type { Transaction } from "../transaction.ts";
import type { Workspace } from "../workspace.ts";

/** A `prop.registryId` value. Text that only happens to be the same is none. */
export interface IdUse {
  readonly site: Site;
  /** It is the key of a map. */
  readonly isKey: boolean;
  /** As in `Chest.loot`. */
  readonly label: string;
}

function valuesIn({ catalog }: Workspace, file: ProjectFile): Authored[] {
  if (file.type === "resource")
    return [...describeResource(file.data, file.top, undefined, catalog.classes, []).values.values()];
  const { root, authored } = catalog.scenes.compile(file);
  const under = (node: CompiledNode): Authored[] => [...node.authored, ...node.children.flatMap(under)];
  return [...under(root), ...authored];
}

function usesIn(workspace: Workspace, file: ProjectFile, registry: string, id: string): IdUse[] {
  const uses: IdUse[] = [];
  const seen = new Set<Data>();
  function search(outer: AnyProperty, data: Data, site: Site, label: string, isKey = false): unknown {
    const { kind } = spelledAs(outer);
    if (kind.registry === registry && String(data) === id) uses.push({ site, label, isKey });
    try {
      return kind.read(data, {
        nested: (steps, property, part) =>
          search(property, part, within(site, ...steps), label, property === kind.key && steps.length === 1),
        reference(target) {
          if (!isRecord(target) || entryOf(target, "ref") !== undefined || seen.has(target)) return null;
          seen.add(target);
          for (const inner of describeResource(
            target,
            site,
            kind,
            workspace.catalog.classes,
            [],
          ).values.values())
            search(inner.property, inner.data, inner.site, `${label}.${inner.name}`);
          return null;
        },
      });
    } catch (error) {
      // The value shows under Problems.
      if (error instanceof InvalidValue) return null;
      throw error;
    }
  }
  for (const { property, data, site, owner, name } of valuesIn(workspace, file))
    search(property, data, site, `${owner}.${name}`);
  return uses;
}

/** Where the project's scenes and resources use an id. `unsure` are the files that may use it, but cannot be read. */
export async function usesOfId(
  workspace: Workspace,
  registry: string,
  id: string,
  onProgress?: (share: number) => void,
): Promise<{ uses: IdUse[]; unsure: string[] }> {
  const spelled = JSON.stringify(id).slice(1, -1);
  const files = new Set([...(await allDocuments(workspace)), ...workspace.documents.map(({ file }) => file)]);
  const candidates = [...files].filter(
    ({ type, error, bytes, data }) =>
      type !== "registry" &&
      (error ? new TextDecoder().decode(bytes).includes(id) : JSON.stringify(data).includes(spelled)),
  );
  const found = { uses: [] as IdUse[], unsure: [] as string[] };
  for (const [i, { path }] of candidates.entries()) {
    const file = await workspace.prepare(path);
    try {
      if (file.error) throw file.error;
      found.uses.push(...usesIn(workspace, file, registry, id));
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      found.unsure.push(path);
    }
    onProgress?.((i + 1) / candidates.length);
  }
  return found;
}

export function replaceUses(transaction: Transaction, uses: readonly IdUse[], to: string): void {
  for (const use of uses.toSorted(inWritingOrder)) respell(transaction, use, to);
}
