import type { Resource } from "#core/index.js";
import {
  declaredInfo,
  detached,
  encodeKey,
  entryClassOf,
  isList,
  isRecord,
  originOf,
  propertyInfo,
  readRegistry,
  SCHEMA,
  schemaOf,
  ValuePacker,
  within,
  type AnyProperty,
  type Class,
  type Data,
  type ProjectFile,
  type RegistryDocument,
  type Slot,
} from "#core/inner/index.js";
import { writeProperty } from "../commands/properties.ts";
import type { Transaction } from "../transaction.ts";
import type { Workspace } from "../workspace.ts";
import { enteredData } from "./cell-entry.ts";
import { cellText } from "./cell-text.ts";

export interface Column {
  readonly name: string;
  readonly label: string;
  readonly property: AnyProperty;
}

/** A registry as rows and columns of text. Its entries must have been fetched. */
export class Sheet {
  readonly workspace: Workspace;
  readonly #file: () => ProjectFile;

  constructor(workspace: Workspace, file: () => ProjectFile) {
    this.workspace = workspace;
    this.#file = file;
  }

  get file(): ProjectFile {
    return this.#file();
  }

  get document(): RegistryDocument {
    return readRegistry(this.file);
  }

  /** The classes that its entries have, after the one that it asks for. */
  get classes(): Class<Resource>[] {
    const { catalog } = this.workspace;
    const names = new Set([...this.document.entries.keys()].map((id) => this.fileOf(id)?.data.type));
    return [
      ...new Set([
        entryClassOf(catalog, this.document),
        ...[...names].map((name) => catalog.classes.find(String(name))),
      ]),
    ].filter((type) => type !== undefined) as Class<Resource>[];
  }

  get columns(): Column[] {
    const slots = this.classes.flatMap((type) => schemaOf(type).valueSlots);
    return slots
      .filter(({ name }, i) => slots.findIndex((other) => other.name === name) === i)
      .map((slot) => ({ name: slot.name, label: declaredInfo(slot).label, property: slot.property }));
  }

  fileOf(id: string): ProjectFile | undefined {
    return this.workspace.files.get(this.document.entries.get(id)?.path ?? "");
  }

  /** Nothing if its file or its class cannot be used. */
  resourceOf(id: string): Resource | undefined {
    const { catalog } = this.workspace;
    const file = this.fileOf(id);
    const resource =
      file && !file.error && this.workspace.isPrepared(file)
        ? detached(() => catalog.resources.ofFile(file))
        : undefined;
    return resource && originOf(resource)?.description.type ? resource : undefined;
  }

  /** Why a row has no resource, once that is known. */
  problemOf(id: string): string | undefined {
    const { catalog } = this.workspace;
    const file = this.fileOf(id);
    if (this.document.entries.get(id)?.path === undefined) return "Its path is not that of a resource file.";
    if (!file || file.error) return file && catalog.whyUnusable(file.path);
    return catalog.classes.find(String(file.data.type))
      ? undefined
      : `Its class, ${String(file.data.type)}, is not known.`;
  }

  textOf(id: string, name: string): string {
    const resource = this.resourceOf(id);
    const slot = resource?.[SCHEMA].byName.get(name);
    return resource && slot ? cellText(slot.property, this.#spelling(resource, slot)) : "";
  }

  /** Why a cell cannot be edited, if it cannot. */
  whyLocked(id: string, { name, label }: Column): string | undefined {
    const resource = this.resourceOf(id);
    const slot = resource?.[SCHEMA].byName.get(name);
    if (!resource) return this.problemOf(id) ?? "its file is still loading. Try again in a moment.";
    if (!slot) return `there is no ${label}, since its class does not have that property.`;
    return slot.property.isStored && !propertyInfo(resource, slot).disabled
      ? undefined
      : `${label} is read-only. Its class decides its value.`;
  }

  /** Sets a cell from text, unless it is locked or says that already. Throws `InvalidValue` if the cell refuses it. */
  setText(transaction: Transaction, id: string, column: Column, text: string): void {
    const resource = this.resourceOf(id);
    const slot = resource?.[SCHEMA].byName.get(column.name);
    if (!resource || !slot || this.whyLocked(id, column) || text === this.textOf(id, column.name)) return;
    const data = enteredData(this.workspace, slot.property, propertyInfo(resource, slot), text);
    this.setData(transaction, id, column.name, data);
  }

  /** With nothing, the property goes back to its default. */
  setData(transaction: Transaction, id: string, name: string, data: Data | undefined): void {
    const resource = this.resourceOf(id);
    const [origin, slot] = [resource && originOf(resource), resource?.[SCHEMA].byName.get(name)];
    if (origin && slot?.property.isStored)
      writeProperty(
        transaction,
        origin.description.values.get(slot)?.site ?? within(origin.site, "props", encodeKey(name)),
        name,
        data,
      );
  }

  #spelling(resource: Resource, slot: Slot): Data {
    const { kind } = slot.property;
    const value: unknown = Reflect.get(resource, slot.name);
    if (!kind.holdsResources) return kind.write(value, { reference: () => null });
    const written = originOf(resource)?.description.values.get(slot)?.data;
    return isList(written) || isRecord(written)
      ? written
      : new ValuePacker(this.workspace.catalog, []).value(slot.property, value, resource);
  }
}
