import {
  encodeKey,
  entriesOf,
  IDENTITY,
  isList,
  isRecord,
  keyText,
  type Data,
  type DataRecord,
} from "../../properties/data.ts";
import type { PropertyHost } from "../../properties/property-host.ts";
import { referencesIn } from "../../properties/references.ts";
import type { Slot } from "../../properties/schema.ts";
import { ownValue } from "../../properties/values.ts";
import { givenChildren } from "../../tree/duplicate-node.ts";
import { STATE, subtree } from "../../tree/node-state.ts";
import type { Node } from "../../tree/node.ts";
import { nextIdentity } from "../codec.ts";
import type { Catalog } from "../catalog.ts";
import { MAX_LEVELS, MAX_NODES } from "../limits.ts";
import { FORMAT } from "../migrations.ts";
import type { ProjectFile } from "../project-file.ts";
import { addressOf, resolveAddress } from "../scenes/addresses.ts";
import { instanceOf, type Instance } from "../scenes/instance.ts";
import { homeOf, valueIn, type Plan, type Route } from "../scenes/plan.ts";
import { connectionsUnder, interfaceOf, pathBetween } from "./scene-document.ts";
import { typeNameFor, ValuePacker, type PackOptions } from "./value-packer.ts";

/** A scene that a node can be written as an instance of. */
interface Base {
  readonly file: ProjectFile;
  readonly plan: Plan;
}

/**
 * Spells a live branch as a scene, on top of the file that it was loaded from. An instance inside it stays an instance,
 * with its differences as overrides, unless nodes inside it were removed, moved or renamed. Then it is written out in full.
 */
export class ScenePacker {
  readonly #catalog: Catalog;
  readonly #top: Node;
  readonly #path: string | undefined;
  /** The file whose records are kept as far as they still hold. */
  readonly #source: ProjectFile | undefined;
  /** Whether every node of that file is still where the file has it, so that its addresses hold. */
  readonly #isSourceIntact: boolean;
  readonly #values: ValuePacker;
  readonly #childrenOf: (node: Node) => readonly Node[];
  /** The roots of scenes that are written out in full, whose connections the new file has to hold. */
  readonly #unpacked: Instance[] = [];
  readonly #identities = new Set<Data | undefined>([undefined]);

  /** Without a path, the branch is for a place inside some scene. */
  constructor(
    catalog: Catalog,
    top: Node,
    path: string | undefined,
    options: Pick<PackOptions, "embed"> = {},
  ) {
    this.#catalog = catalog;
    this.#top = top;
    this.#path = path;
    this.#childrenOf = givenChildren(top);
    const nodes = subtree(top, this.#childrenOf);
    refuseIfOverLimits(top, nodes);
    const instance = instanceOf(top);
    const files = instance?.plan.scene?.files;
    this.#source =
      files?.find((file) => file.path === path) ??
      (path === undefined || instance?.parent ? undefined : files?.at(-1));
    this.#isSourceIntact =
      !!instance && !!this.#source && this.#isIntact(instance, catalog.planOf(this.#source));
    const addressFor = (node: Node, holder: PropertyHost): Data => {
      const names = pathBetween(holder as Node, node, top);
      // A bare name would be taken for an id first.
      return names === undefined ? null : /^\.\.?(?:\/|$)/.test(names) ? names : `./${names}`;
    };
    this.#values = new ValuePacker(catalog, nodes, { ...options, addressOf: addressFor });
  }

  document(): DataRecord {
    const root = this.node(this.#top);
    const instance = instanceOf(this.#top);
    const old =
      this.#source?.path === this.#path
        ? this.#source?.data
        : this.#source && { ...this.#source.data, uid: undefined };
    if (this.#isSourceIntact && this.#unpacked.every((scene) => scene === instance)) return { ...old, root };
    return {
      format: FORMAT,
      ...old,
      ...(instance && this.#unpacked.includes(instance) && interfaceOf(instance)),
      root,
      connections: connectionsUnder(this.#top, [
        ...this.#unpacked,
        ...(instance?.parent?.scenesAround ?? []),
      ]),
    };
  }

  node(node: Node): DataRecord {
    const instance = instanceOf(node);
    const base = instance && this.#baseOf(instance);
    if (instance?.isSceneRoot && base?.file !== instance.plan.scene?.files.at(-1))
      this.#unpacked.push(instance);
    const old = this.#oldRecord(node);
    const groups = [...(node[STATE].groups ?? [])].filter((group) => !base?.plan.groups.includes(group));
    // A node keeps its identity, and so its comments. A duplicate of it gets a new one.
    const isFirst = this.#identities.size < this.#identities.add(old?.[IDENTITY]).size;
    const record: DataRecord = {
      ...old,
      ...(!isFirst && { [IDENTITY]: nextIdentity(), id: undefined, formerly: undefined }),
      name: old && !("name" in old) && node.name === instance?.plan.name ? undefined : node.name,
      ...this.#typeOf(node, old, base),
      slot: undefined,
      parent: undefined,
      groups:
        old && groups.join() === instance?.plan.groups.slice(base?.plan.groups.length).join()
          ? old.groups
          : groups.length > 0
            ? groups
            : undefined,
      props: this.#props(node, old?.props, base?.plan, old),
    };
    if (instance && base) return { ...record, ...this.#differences(instance, base.plan, old) };
    const isSameKind = instance?.plan.isPlaceholder || !instance?.plan.scene || old?.scene === undefined;
    const children = this.#childrenOf(node).map((child) => ({
      ...this.node(child),
      ...(isSameKind && this.#oldHome(child)),
    }));
    return {
      ...record,
      overrides: isSameKind ? old?.overrides : undefined,
      children: withStrays(children, old),
    };
  }

  /** A node's record in the source file. That of a placeholder is kept from whatever file has it. */
  #oldRecord(node: Node): DataRecord | undefined {
    const plan = instanceOf(node)?.plan;
    const own = plan?.declarations.findLast(({ site }) => site.file === this.#source);
    return (own ?? (plan?.isPlaceholder ? plan.declarations.at(-1) : undefined))?.data;
  }

  /** How a node's record says where it goes, if it is still there. */
  #oldHome(node: Node): DataRecord | undefined {
    const old = instanceOf(node)?.parent?.node === node.parent ? this.#oldRecord(node) : undefined;
    return old && { slot: old.slot, parent: old.parent };
  }

  #typeOf(node: Node, old: DataRecord | undefined, base: Base | undefined): DataRecord {
    const plan = instanceOf(node)?.plan;
    // The scenes that it is the root of inside the source file, or the one that is missing, are what `old` names.
    const inner = plan?.scene?.files.filter((file) => file !== this.#source) ?? [];
    if (old && base?.file === inner.at(-1)) return {};
    if (plan && base)
      return {
        type: plan.typeName === base.plan.typeName ? undefined : plan.typeName,
        scene: base.file.path,
      };
    return { type: plan?.typeName ?? typeNameFor(this.#catalog.classes, node), scene: undefined };
  }

  #baseOf(instance: Instance): Base | undefined {
    const files = instance.plan.scene?.files ?? [];
    const own = files.findIndex((file) => file === this.#source || file.path === this.#path);
    for (const file of files.slice(0, own < 0 ? undefined : own).reverse()) {
      const { plan } = this.#catalog.scenes.compile(file);
      if (this.#isIntact(instance, plan)) return { file, plan };
    }
    return undefined;
  }

  /** Whether an instance still has all the nodes of `base` in place. One that holds the file being written cannot count. */
  #isIntact(instance: Instance, base: Plan): boolean {
    const live = this.#childrenOf(instance.node);
    return base.children.every((plan, i) => {
      const child = instance.children[i];
      return (
        !!child &&
        child.node === live[i] &&
        child.node.name === plan.name &&
        !plan.scene?.files.some(({ path }) => path === this.#path) &&
        this.#isIntact(child, plan)
      );
    });
  }

  /** The `overrides` and `children` by which an instance differs from its scene. */
  #differences(instance: Instance, base: Plan, old: DataRecord | undefined): DataRecord {
    const overrides = new Map(isRecord(old?.overrides) ? entriesOf(old.overrides) : []);
    const keys = new Map(
      [...overrides.keys()].map((key) => [resolveAddress(base, keyText(key))?.join(), key]),
    );
    const homes: DataRecord[][] = [];
    const visit = ({ node, children }: Instance, plan: Plan, route: Route): void => {
      if (route.length > 0) {
        const key = keys.get(route.join());
        const props = this.#props(node, overrides.get(key ?? ""), plan, old);
        if (props) overrides.set(key ?? encodeKey(addressOf(base, route)), props);
        else if (isRecord(overrides.get(key ?? ""))) overrides.delete(key ?? "");
      }
      plan.children.forEach((child, i) => visit(children[i] as Instance, child, [...route, i]));
      const isDefault = (base.scene?.slots.get("default") ?? []).join() === route.join();
      const added = this.#childrenOf(node).slice(plan.children.length);
      homes.push(
        added.map((child) => ({
          ...this.node(child),
          ...((old && this.#oldHome(child)) ?? { parent: isDefault ? undefined : addressOf(base, route) }),
        })),
      );
    };
    visit(instance, base, []);
    return {
      overrides: overrides.size > 0 ? Object.fromEntries(overrides) : undefined,
      children: withStrays(inOldOrder(homes, old), old),
    };
  }

  /** `base` is what the node gets without `written`, which is a part of the record `old`. */
  #props(
    node: Node,
    written: Data | undefined,
    base: Plan | undefined,
    old: DataRecord | undefined,
  ): DataRecord | undefined {
    const instance = instanceOf(node);
    return this.#values.props(node, written, (slot: Slot, hasEntry) => {
      const home = instance && homeOf(instance.plan, slot.name);
      const owner = home && instance.at(home.route);
      const loaded = home && owner && valueIn(owner.plan, home.name);
      // An exposed property is saved where the record had it, or else where it lives.
      const isElsewhere = home?.route.length
        ? true
        : !!old && loaded?.innerName !== undefined && loaded.site.identity === old[IDENTITY];
      if (!hasEntry && isElsewhere) return true;
      const authored = hasEntry ? loaded : base && valueIn(base, slot.name);
      if (hasEntry && (!loaded || loaded.isGiven || loaded.site.identity !== old?.[IDENTITY])) return false;
      if (!authored || !slot.property.kind.holdsNodes) return this.#values.isAsAuthored(node, slot, authored);
      const value = ownValue(node, slot);
      const linked = [...(owner?.linkedValues ?? [])].find(([{ name }]) => name === home?.name);
      const stillLeadsThere =
        !hasEntry || this.#isSourceIntact || referencesIn(slot.property, value, "holdsNodes").length === 0;
      return authored === loaded && !!linked && slot.property.isSame(value, linked[1]) && stillLeadsThere;
    });
  }
}

function refuseIfOverLimits(top: Node, nodes: readonly Node[]): void {
  const levels = new Map<Node | null, number>();
  for (const node of nodes) {
    const level = (levels.get(node.parent) ?? 0) + 1;
    if (level > MAX_LEVELS)
      throw new RangeError(
        `Cannot save ${top.name}: its nodes are nested over ${MAX_LEVELS} levels deep, which no project would load. Flatten it.`,
      );
    levels.set(node, level);
  }
  if (nodes.length > MAX_NODES)
    throw new RangeError(
      `Cannot save ${top.name}: it has over ${MAX_NODES.toLocaleString("en")} nodes, which no project would load. Save it in parts.`,
    );
}

/** The children of an instance, which go to several homes, interleaved as they were if that keeps each home's order. */
function inOldOrder(homes: readonly DataRecord[][], old: DataRecord | undefined): DataRecord[] {
  const indices = new Map(
    (isList(old?.children) ? old.children : []).map((child, i) => [isRecord(child) ? child[IDENTITY] : i, i]),
  );
  const indexOf = (child: DataRecord | undefined): number => indices.get(child?.[IDENTITY]) ?? indices.size;
  const isInOrder = homes.every((home) =>
    home.every((child, i) => i === 0 || indexOf(home[i - 1]) <= indexOf(child)),
  );
  return isInOrder ? homes.flat().toSorted((a, b) => indexOf(a) - indexOf(b)) : homes.flat();
}

/** Puts back the entries of an old list of children that are no nodes. */
function withStrays(children: readonly Data[], old: DataRecord | undefined): Data | undefined {
  if (!isList(old?.children)) return children.length > 0 ? children : old?.children;
  const all = [...children];
  old.children.forEach((child, i) => isRecord(child) || all.splice(i, 0, child));
  return all.length > 0 || old.children.length === 0 ? all : undefined;
}
