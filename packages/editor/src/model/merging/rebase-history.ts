import type { Patch } from "immer";
import type { DataRecord } from "#core/inner/index.js";
import type { Change } from "../history.ts";
import type { OpenDocument } from "../open-document.ts";
import { applyPatches } from "../patches.ts";

type Later<Value> = () => Value;

function once<Value>(make: Later<Value>): Later<Value> {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** A step between two whole documents. Each is worked out only if the user undoes or redoes that far. */
function changeBetween(before: Later<DataRecord>, after: Later<DataRecord>): Change {
  const replacing = (data: Later<DataRecord>): Later<readonly Patch[]> =>
    once(() => [{ op: "replace", path: [], value: data() }]);
  let [patches, inversePatches] = [replacing(after), replacing(before)];
  return {
    get patches() {
      return patches();
    },
    set patches(given) {
      patches = () => given;
    },
    get inversePatches() {
      return inversePatches();
    },
    set inversePatches(given) {
      inversePatches = () => given;
    },
  };
}

/**
 * Puts every state in a document's history through `merge`. Undo then takes back the user's own edits, and never the
 * changes that came from the disk. `from` is the document before the merge, and `to` after it.
 */
export function rebaseHistory(
  document: OpenDocument,
  from: DataRecord,
  to: DataRecord,
  merge: (state: DataRecord) => DataRecord,
): void {
  for (const direction of ["undo", "redo"] as const) {
    let [state, merged]: [Later<DataRecord>, Later<DataRecord>] = [() => from, () => to];
    for (const { changes } of document.history.ahead(direction)) {
      const [change, near, nearMerged] = [changes.get(document), state, merged];
      if (!change) continue;
      const far = once(() =>
        applyPatches(near(), direction === "undo" ? change.inversePatches : change.patches),
      );
      [state, merged] = [far, once(() => merge(far()))];
      changes.set(
        document,
        direction === "undo" ? changeBetween(merged, nearMerged) : changeBetween(nearMerged, merged),
      );
    }
  }
}
