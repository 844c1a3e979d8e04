import { Ellipsis, Plus } from "lucide-preact";
import type { VNode } from "preact";
import { Resource, Texture2D, type MenuItem } from "#core/index.js";
import {
  className,
  encodeKey,
  FORMAT,
  isRecord,
  originOf,
  SCHEMA,
  schemaOf,
  sharedOriginal,
  type Class,
  type Data,
  type DataRecord,
} from "#core/inner/index.js";
import { withValue } from "../../../model/commands/writing.ts";
import { createFile } from "../../../model/file-operations.ts";
import { EditError } from "../../../model/transaction.ts";
import { droppedPaths } from "../../../viewport/dropping.ts";
import { ClassIcon } from "../../../widgets/class-icon.tsx";
import { ask } from "../../../widgets/dialog.tsx";
import { carries, FILE_DRAG } from "../../../widgets/dragging.ts";
import { IconButton } from "../../../widgets/icon-button.tsx";
import { showMenu } from "../../../widgets/menu-popup.tsx";
import { pick, type Choice } from "../../../widgets/picker.tsx";
import { FileThumbnail, TextureThumbnail } from "../../../widgets/thumbnail.tsx";
import { tracked } from "../../../widgets/tracked.ts";
import { classChoices, fileChoices } from "../../choices.tsx";
import { relink } from "../../files/file-dialogs.tsx";
import { freePath, withEnding } from "../../files/new-paths.ts";
import { SEPARATOR } from "../../node-menus.ts";
import type { FieldModel } from "../field-model.ts";
import { definitionsIn, withDefinitions } from "../../../model/commands/embedded-resources.ts";
import { newId } from "../../../model/commands/new-records.ts";
import { holdsA } from "../../../model/file-classes.ts";

const targetOf = (field: FieldModel): Class | string => field.property.kind.target ?? Resource;

async function setTo(field: FieldModel, data: Data): Promise<void> {
  if (typeof data === "string") {
    await field.bench.workspace.prepare(data);
    if (!holdsA(field.bench.workspace, data, targetOf(field)))
      throw new EditError(`${field.info.label} takes a ${className(targetOf(field))}, which ${data} is not.`);
  }
  field.rewrite(() => () => data);
}

/** A new resource for a themed property starts with the look that it replaces, as far as its class has the same properties. */
function create(field: FieldModel, record: DataRecord): void {
  const type = field.bench.workspace.catalog.classes.find(String(record.type));
  field.rewrite((edit, { value: old, holder }) => () => {
    if (!type || !field.property.options.themed || !(old instanceof Resource)) return record;
    const props = schemaOf(type).valueSlots.flatMap(({ name, property }) => {
      const value: unknown = Reflect.get(old, name);
      const isShared = property.isStored && old[SCHEMA].byName.get(name)?.property.kind === property.kind;
      return isShared && !property.isSame(value, property.defaultValue)
        ? [[encodeKey(name), edit.spell(property, value, holder)] as const]
        : [];
    });
    return props.length > 0 ? { ...record, props: Object.fromEntries(props) } : record;
  });
}

async function choose(field: FieldModel, onCreated: () => void): Promise<void> {
  const { bench } = field;
  const classes = classChoices(bench, targetOf(field)).filter(({ value }) => value !== "Resource");
  const created = classes.map(({ value }): Choice<Data> => ({
    value: { type: value },
    label: `New ${value}`,
    detail: "Kept in this file",
    icon: <Plus size={14} aria-hidden="true" />,
  }));
  const [wanted, { label }] = [className(targetOf(field)), field.info];
  const chosen = await pick(
    bench,
    wanted === label ? `Choose a ${wanted}` : `Choose a ${wanted} for ${label}`,
    [...(await fileChoices(bench, targetOf(field))), ...created, { value: null, label: "None" }],
  );
  if (isRecord(chosen?.value)) create(field, chosen.value);
  else if (chosen) await setTo(field, chosen.value);
  if (isRecord(chosen?.value)) onCreated();
}

/** The record of a resource that is being edited, without what only its old place needs. */
function recordOf({ bench }: FieldModel, resource: Resource | null): DataRecord | undefined {
  const origin = resource && originOf(sharedOriginal(resource));
  if (!origin) return undefined;
  const record = ["format", "uid", "id"].reduce(
    (rest, key) => withValue(rest, [key], undefined) as DataRecord,
    origin.data,
  );
  const type = origin.resource.constructor as Class;
  // Its old file may have given it a class by its property, and may hold resources that it refers to.
  return withDefinitions(
    { type: bench.workspace.catalog.classes.nameOf(type) ?? className(type), ...record },
    definitionsIn(origin.site.file),
    new Map(),
    newId,
  );
}

/** Gives the field a copy of its resource, kept in the file that is being edited. A class's default can be copied too. */
export async function makeUnique(field: FieldModel): Promise<void> {
  const record = recordOf(field, field.value as Resource);
  if (record) await setTo(field, record);
  else field.commit(field.value);
}

function menuFor(field: FieldModel, resource: Resource | null, isMissing: boolean): MenuItem[] {
  const { bench } = field;
  const path = resource && sharedOriginal(resource).resourcePath;
  const record = recordOf(field, resource);
  const data = field.bindings[0]?.data;
  const isInPlace = isRecord(data) && !("ref" in data);
  const type = resource ? className(resource.constructor as Class) : "";
  function saveAs(): Promise<void> {
    const submit = async (text: string): Promise<void> =>
      setTo(
        field,
        (
          await createFile(bench.workspace, withEnding(text, ".res.yaml"), {
            format: FORMAT,
            type,
            ...record,
          })
        ).path,
      );
    return ask(bench, {
      title: "Save resource as",
      label: "Path",
      value: freePath(bench, type, ".res.yaml"),
      action: "Save",
      submit,
    });
  }
  return [
    {
      label: "Open",
      condition: () => !!path && bench.workspace.isDocument(path) && !isMissing,
      callback: () => bench.tabs.open(path ?? ""),
    },
    { label: "Relink…", condition: () => isMissing, callback: () => relink(bench, path ?? "") },
    SEPARATOR,
    {
      label: "Make unique",
      tooltip: "Use a copy that nothing else shares",
      condition: () => !!resource && !isInPlace && (!!record || !path),
      callback: () => makeUnique(field),
    },
    {
      label: "Save as…",
      tooltip: "Put it in a file that others can share",
      condition: () => !!record,
      callback: saveAs,
    },
    {
      label: "Local to scene",
      tooltip: "Each instance of this scene gets its own copy",
      condition: () => isInPlace,
      checked: () => resource?.localToScene ?? false,
      callback: (_, isLocal) =>
        field.rewrite(() => (current) => withValue(current(), ["local"], isLocal || undefined)),
    },
    SEPARATOR,
    { label: "Clear", condition: () => !!resource || field.isMixed, callback: () => setTo(field, null) },
  ];
}

export const ResourceField = tracked(
  ({ field, onCreated }: { field: FieldModel; onCreated: () => void }): VNode => {
    const { bench, info, inputId } = field;
    const resource = field.isMixed ? null : (field.value as Resource | null);
    const path = resource && sharedOriginal(resource).resourcePath;
    const isMissing = !!path && bench.workspace.catalog.files.get(path)?.isMissing === true;
    const name =
      (path && bench.workspace.shortNameOf(path)) ??
      (resource ? className(resource.constructor as Class) : field.isMixed ? "Mixed" : "None");
    const home =
      resource && !path && field.bindings[0]?.data === undefined
        ? originOf(sharedOriginal(resource))?.site.file.path
        : undefined;
    async function drop(event: DragEvent): Promise<void> {
      event.preventDefault();
      const [dropped] = await droppedPaths(bench, event);
      if (dropped !== undefined) await setTo(field, dropped);
    }
    return (
      <div
        class="tm-inline"
        onDragOver={(event) => !info.disabled && carries(event, FILE_DRAG, "Files") && event.preventDefault()}
        onDrop={(event) => bench.notices.attempt(() => drop(event))}
      >
        <button
          id={inputId}
          type="button"
          class="tm-input tm-reference"
          title={isMissing ? `${path} is missing` : (path ?? (home && `A ${name} in ${home}`))}
          disabled={info.disabled}
          onClick={() => bench.notices.attempt(() => choose(field, onCreated))}
        >
          {resource instanceof Texture2D ? (
            <TextureThumbnail texture={resource} size={20} />
          ) : path ? (
            <FileThumbnail bench={bench} path={path} size={20} />
          ) : (
            resource && <ClassIcon type={resource.constructor as Class} />
          )}
          <span class={`tm-row-name ${isMissing ? "tm-error-text" : resource ? "" : "tm-hint"}`}>
            {home ? `In ${bench.workspace.shortNameOf(home)}` : name}
          </span>
        </button>
        {(resource ?? field.isMixed) && (
          <IconButton
            icon={Ellipsis}
            label="More"
            aria-haspopup="menu"
            aria-describedby={`${inputId}-label`}
            disabled={info.disabled}
            onClick={(event) => showMenu(bench, event, "Resource", menuFor(field, resource, isMissing))}
          />
        )}
      </div>
    );
  },
);
