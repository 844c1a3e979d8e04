import { keepingSpelling } from "./kept-spelling.ts";
import { Node, Resource, type Edit } from "#core/index.js";
import {
  checkFor,
  decodeKey,
  DESCRIBE,
  describeValue,
  detached,
  encodeKey,
  entriesOf,
  isRecord,
  originOf,
  PropertyHost,
  referencesIn,
  ScenePacker,
  SCHEMA,
  sharedOriginal,
  slotNamed,
  ValuePacker,
  within,
  type AnyProperty,
  type Authored,
  type Data,
  type Slot,
} from "#core/inner/index.js";
import {
  definitionsIn,
  idsDefinedIn,
  keepingResources,
  withDefinitions,
} from "../model/commands/embedded-resources.ts";
import { authoredValue, setProperty, writeProperty } from "../model/commands/properties.ts";
import { referenceTo } from "../model/commands/references.ts";
import { addNodes, removeNodes } from "../model/commands/structure.ts";
import type { NodeKey } from "../model/node-keys.ts";
import type { OpenScene } from "../model/open-scene.ts";
import { EditError, type Transaction } from "../model/transaction.ts";
import { keysOfNodes } from "./live-nodes.ts";

/** Is offered a value before it is written, and says whether it has taken the value instead. */
export type Recording = (target: PropertyHost, slot: Slot, value: unknown, edit: EditHandle) => boolean;

/** Turns what code asks of live nodes and resources into commands on their documents. */
export class EditHandle implements Edit {
  readonly transaction: Transaction;
  readonly #scene: OpenScene | undefined;
  readonly #recording: Recording | undefined;
  /** Nodes that were handed to `addChild`, which from then on stand for their copies in the file. */
  readonly #added = new WeakMap<Node, NodeKey>();

  constructor(transaction: Transaction, scene: OpenScene | undefined, recording?: Recording) {
    this.#recording = recording;
    this.transaction = transaction;
    this.#scene = scene;
  }

  get isRecorded(): boolean {
    return this.#recording !== undefined;
  }

  /** The same edit, with all its values going to the files. */
  get unrecorded(): EditHandle {
    return this.#recording ? new EditHandle(this.transaction, this.#scene) : this;
  }

  get scene(): OpenScene {
    if (!this.#scene) throw new EditError("Open a scene first.");
    return this.#scene;
  }

  keyOf(node: Node): NodeKey {
    const key = this.#added.get(node) ?? keysOfNodes.get(node);
    if (key !== undefined) return key;
    throw new EditError(
      `${node[DESCRIBE]()} was made by code, so it is in no file. Edit a property of the node that makes it.`,
    );
  }

  set<Target extends PropertyHost, Name extends keyof Target & string>(
    target: Target,
    name: Name,
    value: Target[Name],
  ): void {
    detached(() => {
      const slot = storedSlot("edit.set", target, name);
      const checked = checkFor(target, slot, value);
      const data = this.spell(slot.property, checked, target);
      if (checked instanceof Map) this.#writeMap(target, slot, checked, data);
      else if (Array.isArray(checked)) this.#writeList(target, slot, data);
      else this.write(target, name, data);
    });
  }

  reset(target: PropertyHost, name: string): void {
    detached(() => this.write(target, storedSlot("edit.reset", target, name).name, undefined));
  }

  addChild(parent: Node, child: Node): void {
    detached(() => {
      const record = new ScenePacker(this.transaction.workspace.catalog, child, undefined).node(child);
      const [key] = addNodes(this.transaction, this.scene, [record], { parent: this.keyOf(parent) });
      if (key !== undefined && !keysOfNodes.has(child)) this.#added.set(child, key);
    });
  }

  remove(node: Node): void {
    detached(() => removeNodes(this.transaction, this.scene, [this.keyOf(node)]));
  }

  /** A value in file spelling. */
  spell(property: AnyProperty, value: unknown, holder: PropertyHost): Data {
    const resources = referencesIn(property, value, "holdsResources") as Resource[];
    const addressOf = (node: Node): Data => referenceTo(this.scene.root, this.scene.route(this.keyOf(node)));
    return new ValuePacker(this.transaction.workspace.catalog, [], { addressOf, resources }).value(
      property,
      value,
      holder,
    );
  }

  /** Whether this edit is being recorded, and the recorder has taken the value. */
  record(target: PropertyHost, name: string, data: Data | undefined): boolean {
    const slot = this.#recording && data !== undefined && target[SCHEMA].byName.get(name);
    if (!slot) return false;
    const { property } = slot;
    // A resource that is written in place is recorded by its own properties.
    if (property.kind.holdsNodes || (property.kind.target && isRecord(data))) return false;
    const { workspace, origin } = this.transaction;
    const value = workspace.catalog.resources.read({
      data,
      site: origin.file.top,
      property,
      name,
      owner: "",
    });
    return this.#recording(target, slot, value, this.unrecorded);
  }

  /** Gives a property a value in file spelling, or takes back the one that the file gives. */
  write(target: PropertyHost, name: string, data: Data | undefined): void {
    if (this.record(target, name, data)) return;
    if (target instanceof Node)
      return setProperty(this.transaction, this.scene, this.keyOf(target), name, data);
    const origin = target instanceof Resource ? originOf(sharedOriginal(target)) : undefined;
    if (!origin)
      throw new EditError(`${target[DESCRIBE]()} is in no file. Set it as the value of a property first.`);
    const site =
      origin.description.values.get(slotNamed(target, name))?.site ??
      within(origin.site, "props", encodeKey(name));
    writeProperty(this.transaction, site, name, data);
  }

  /** The entries of a map that keep their value stay as they are written, also those that cannot be read. */
  #writeMap(target: PropertyHost, slot: Slot, map: ReadonlyMap<unknown, unknown>, data: Data): void {
    const { key, item } = slot.property.kind;
    const authored = this.#writtenValue(target, slot);
    if (!authored || !isRecord(authored.data) || !isRecord(data)) return this.write(target, slot.name, data);
    if (key?.kind.name !== "string" || !item || item.kind.holdsNodes)
      return this.write(target, slot.name, data);
    const before = this.transaction.workspace.catalog.resources.read(authored);
    const written = new Map(entriesOf(authored.data).map((entry) => [String(decodeKey(entry[0])), entry]));
    const names = [...map.keys()] as string[];
    const merged = Object.fromEntries(
      entriesOf(data).map((entry, i) => {
        const name = names[i] as string;
        const isKept = before instanceof Map && item.isSame(before.get(name), map.get(name));
        return (isKept && written.get(name)) || entry;
      }),
    );
    this.#writeOver(target, slot, authored, merged);
  }

  /** So do the items of a list. */
  #writeList(target: PropertyHost, slot: Slot, data: Data): void {
    const authored = this.#writtenValue(target, slot);
    if (!authored || slot.property.kind.holdsNodes) return this.write(target, slot.name, data);
    const { resources } = this.transaction.workspace.catalog;
    const merged = keepingSpelling(authored, data, (part) =>
      this.spell(
        part.property,
        resources.read({
          data: part.data,
          site: part.site,
          property: part.property,
          name: slot.name,
          owner: "",
        }),
        target,
      ),
    );
    if (slot.property.kind.holdsResources) this.#writeOver(target, slot, authored, merged);
    else this.write(target, slot.name, merged);
  }

  /** The entry that a new value would replace. */
  #writtenValue(target: PropertyHost, slot: Slot): Authored | undefined {
    if (!(target instanceof Node))
      return originOf(sharedOriginal(target as Resource))?.description.values.get(slot);
    const authored = authoredValue(this.scene, this.keyOf(target), slot.name);
    return authored?.site.file === this.scene.file ? authored : undefined;
  }

  /** A resource that several entries share must still be written out exactly once. */
  #writeOver(target: PropertyHost, slot: Slot, authored: Authored, merged: Data): void {
    const { file } = authored.site;
    const [definitions, own] = [definitionsIn(file), idsDefinedIn(authored.data)];
    const elsewhere = new Map([...definitions.keys()].filter((id) => !own.has(id)).map((id) => [id, id]));
    keepingResources(this.transaction, file, () =>
      this.write(target, slot.name, withDefinitions(merged, definitions, elsewhere)),
    );
  }
}

function storedSlot(caller: string, target: unknown, name: string): Slot {
  if (!(target instanceof PropertyHost))
    throw new TypeError(`${caller} needs a node or a resource first, not ${describeValue(target)}.`);
  const slot = slotNamed(target, name);
  if (!slot.property.isStored)
    throw new EditError(`"${name}" is not stored in files, so it cannot be edited.`);
  return slot;
}
