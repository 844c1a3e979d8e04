import type { ComponentChildren } from "preact";
import { useEffect, useState } from "preact/hooks";
import { untracked, type Resource } from "#core/index.js";
import { isRecord, originOf, SCHEMA, sharedOriginal, type ProjectFile } from "#core/inner/index.js";
import { usersOf } from "../../model/file-operations.ts";
import { countReferences } from "../../model/file-references.ts";
import { tracked } from "../../widgets/tracked.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { counted } from "../files/path-list.tsx";
import type { FieldModel } from "./field-model.ts";
import { makeUnique } from "./fields/resource-field.tsx";

function nodesWith({ projection }: Workbench, resource: Resource): number {
  return [...projection.instances.values()].filter(({ node }) =>
    node[SCHEMA].valueSlots.some(
      ({ name, property }) => property.kind.holdsResources && Reflect.get(node, name) === resource,
    ),
  ).length;
}

async function describeUse(bench: Workbench, resource: Resource, home: ProjectFile): Promise<string> {
  const users = await usersOf(bench.workspace, home.path);
  const places = users.reduce((sum, { data }) => sum + countReferences(data, new Set([home.path])), 0);
  const nodes = untracked(() => nodesWith(bench, resource));
  return [
    nodes > 0 && `In this scene, that is ${counted(nodes, "node")}.`,
    home !== bench.scene?.file && `The project refers to the file in ${counted(places, "place")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Above the rows of a resource that the field does not own: where an edit goes, and what it reaches. */
export const SharedNote = tracked(({ field }: { field: FieldModel }): ComponentChildren => {
  const { bench } = field;
  const resource = field.value as Resource;
  const data = field.bindings[0]?.data;
  const isOwn = isRecord(data) && !("ref" in data);
  const home = isOwn || bench.editing.isRecording ? undefined : originOf(sharedOriginal(resource))?.site.file;
  const [use, setUse] = useState("");
  useEffect(() => {
    let isCurrent = true;
    setUse("");
    // If the store cannot be listed, the note goes without the count.
    if (home)
      describeUse(bench, resource, home).then(
        (text) => isCurrent && setUse(text),
        () => {},
      );
    return () => void (isCurrent = false);
  }, [resource, home]);
  return (
    home && (
      <div class="tm-shared" role="note">
        <p>
          {bench.workspace.whyReadOnly(home.path)
            ? `${home.path} is read-only. Make this unique to change it here.`
            : `Edits go to ${home.path}, for all that use it. ${use}`}
        </p>
        {!field.info.disabled && (
          <button
            type="button"
            class="tm-button"
            onClick={() => bench.notices.attempt(() => makeUnique(field))}
          >
            Make unique
          </button>
        )}
      </div>
    )
  );
});
