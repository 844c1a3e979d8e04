import { Node, type Resource } from "#core/index.js";
import {
  classNameOf,
  ownValue,
  referencesIn,
  SCHEMA,
  type ProjectFile,
  type PropertyHost,
} from "#core/inner/index.js";
import type { NodeKey } from "../model/node-keys.ts";
import type { Workspace } from "../model/workspace.ts";
import type { Projection } from "./projection.ts";

/** Finds the live object that stands for the same part of a file now, if there is one. */
export type HostAddress = () => PropertyHost | undefined;

function resourcesAt(holder: PropertyHost | undefined, name: string): Resource[] {
  const slot = holder?.[SCHEMA].byName.get(name);
  return holder && slot
    ? (referencesIn(slot.property, ownValue(holder, slot), "holdsResources") as Resource[])
    : [];
}

/** Edits and reloads replace live nodes and resources. This gives each an address that outlasts them. */
export class HostAddresses {
  readonly #workspace: Workspace;
  readonly #projection: Projection;
  readonly #ofNodes = new WeakMap<ProjectFile, Map<NodeKey, HostAddress>>();
  readonly #ofFiles = new Map<string, HostAddress>();
  readonly #ofOthers = new WeakMap<PropertyHost, HostAddress>();

  constructor(workspace: Workspace, projection: Projection) {
    this.#workspace = workspace;
    this.#projection = projection;
  }

  of(host: PropertyHost): HostAddress {
    const { file } = this.#projection;
    const key = host instanceof Node ? this.#projection.keyOf(host) : undefined;
    if (file && key !== undefined) return this.#ofNode(file, key);
    const path = host instanceof Node ? null : (host as Resource).resourcePath;
    if (path !== null) return this.#ofFile(path);
    const address =
      this.#ofOthers.get(host) ??
      (host instanceof Node ? () => (host.isFreed ? undefined : host) : this.#search(host as Resource));
    this.#ofOthers.set(host, address);
    return address;
  }

  #ofNode(file: ProjectFile, key: NodeKey): HostAddress {
    const known = this.#ofNodes.get(file) ?? new Map<NodeKey, HostAddress>();
    const address =
      known.get(key) ??
      (() => (this.#projection.file === file ? this.#projection.instances.get(key)?.node : undefined));
    this.#ofNodes.set(file, known.set(key, address));
    return address;
  }

  #ofFile(path: string): HostAddress {
    const find: HostAddress = () => {
      const file = this.#workspace.files.get(path);
      return file && !file.error ? this.#workspace.catalog.resources.ofFile(file) : undefined;
    };
    if (!this.#ofFiles.has(path)) this.#ofFiles.set(path, find);
    return this.#ofFiles.get(path) as HostAddress;
  }

  /** A resource with no file of its own is found by way of what holds it. One that nothing holds is only itself. */
  #search(wanted: Resource): HostAddress {
    const holders = new Map<PropertyHost, () => HostAddress>();
    for (const { node } of this.#projection.instances.values()) holders.set(node, () => this.of(node));
    for (const { file } of this.#workspace.documents) {
      const whole = file.type === "resource" ? this.#ofFile(file.path)() : undefined;
      if (whole) holders.set(whole, () => this.of(whole));
    }
    for (const [holder, addressOf] of holders) {
      for (const { name } of holder[SCHEMA].resourceSlots) {
        resourcesAt(holder, name).forEach((inner, index) => {
          if (holders.has(inner)) return;
          holders.set(inner, () =>
            inner.resourcePath === null ? this.#inside(addressOf(), name, index, inner) : this.of(inner),
          );
        });
      }
      if (holders.has(wanted)) break;
    }
    return holders.get(wanted)?.() ?? (() => wanted);
  }

  #inside(holder: HostAddress, name: string, firstIndex: number, first: Resource): HostAddress {
    let [latest, index, known] = [first, firstIndex, resourcesAt(holder(), name)];
    const address: HostAddress = () => {
      const all = resourcesAt(holder(), name);
      const found = all.includes(latest) ? latest : all[index];
      // A neighbour that has moved up into its place is not the same resource.
      const isSame =
        found === latest ||
        (found?.resourcePath === null &&
          !known.includes(found) &&
          classNameOf(found.constructor) === classNameOf(first.constructor));
      if (!found || !isSame) return undefined;
      [latest, index, known] = [found, all.indexOf(found), all];
      this.#ofOthers.set(found, address);
      return found;
    };
    return address;
  }
}
