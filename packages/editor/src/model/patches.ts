import { enablePatches, Immer, type Patch } from "immer";
import type { Data, DataRecord } from "#core/inner/index.js";
import type { Change } from "./history.ts";

export type DraftRecord = Record<string, Data | undefined>;

/** Changes the draft, or returns a whole document in its place. */
export type Recipe = (draft: DraftRecord) => DataRecord | void;

enablePatches();
const immer = new Immer({ autoFreeze: false });

export function produceChange(data: DataRecord, recipe: Recipe): { data: DataRecord; change: Change } {
  const [next, patches, inversePatches] = immer.produceWithPatches<object, object>(data, (draft) =>
    recipe(draft as DraftRecord),
  );
  return { data: next as DataRecord, change: { patches, inversePatches } };
}

/**
 * Like immer's own `applyPatches`, but without cloning the values. What an undo brings back is then the very record
 * that was there, which the preview and the writer both recognise as unchanged.
 */
export function applyPatches(data: DataRecord, patches: readonly Patch[]): DataRecord {
  // One at a time, because a later patch may lead into an earlier one's value, which must not be changed in place.
  return patches.reduce((current, { op, path, value }) => {
    if (path.length === 0) return value as DataRecord;
    return immer.produce<object, object>(current, (draft) => {
      const parent = path.slice(0, -1).reduce((at, step) => Reflect.get(at, step) as object, draft);
      const key = path.at(-1) ?? "";
      if (Array.isArray(parent) && op !== "replace")
        parent.splice(Number(key), ...((op === "add" ? [0, value] : [1]) as [number, unknown]));
      else if (op === "remove") Reflect.deleteProperty(parent, key);
      else Reflect.set(parent, key, value);
    }) as DataRecord;
  }, data);
}
