import { dataAt, encodeKey, IDENTITY, type Data, type DataRecord } from "../../properties/data.ts";
import type { PropertyHost } from "../../properties/property-host.ts";
import type { Slot } from "../../properties/schema.ts";
import { getValue } from "../../properties/values.ts";
import { givenChildren } from "../../tree/duplicate-node.ts";
import { STATE, subtree } from "../../tree/node-state.ts";
import type { Node } from "../../tree/node.ts";
import { nextIdentity } from "../codec.ts";
import type { Library } from "../library.ts";
import { FORMAT } from "../migrations.ts";
import type { ProjectFile } from "../project-file.ts";
import { addressOf } from "../scenes/addresses.ts";
import { instanceOf, type Instance } from "../scenes/instance.ts";
import { homeOf, planAt, type Declaration, type Plan, type Route } from "../scenes/plan.ts";
import type { Authored } from "../values/authored.ts";
import { typeNameFor, ValuePacker, type PackOptions } from "./value-packer.ts";

/** The names from one node to another, if both are under `top`. */
export function pathBetween(from: Node, to: Node, top: Node): string | undefined {
  const chainOf = (node: Node | null): Node[] | undefined => {
    const chain: Node[] = [];
    for (; node && node !== top; node = node.parent) chain.unshift(node);
    return node ? chain : undefined;
  };
  const up = chainOf(from);
  const down = chainOf(to);
  if (!up || !down) return undefined;
  const common = up.findIndex((node, i) => node !== down[i]);
  const shared = common < 0 ? up.length : common;
  return (
    [...up.slice(shared).map(() => ".."), ...down.slice(shared).map((node) => node.name)].join("/") || "."
  );
}

/**
 * Spells a live branch as a scene. An instance inside it stays an instance, with its differences as overrides,
 * unless nodes inside it were removed, moved or renamed. Then it is written out in full.
 */
export class ScenePacker {
  readonly #library: Library;
  readonly #top: Node;
  readonly #path: string | undefined;
  readonly #values: ValuePacker;
  readonly #childrenOf: (node: Node) => readonly Node[];
  /** The roots of scenes that are written out in full, whose connections the new file has to hold. */
  readonly #unpacked: Instance[] = [];

  constructor(
    library: Library,
    top: Node,
    path: string | undefined,
    options: Pick<PackOptions, "embed"> = {},
  ) {
    this.#library = library;
    this.#top = top;
    this.#path = path;
    this.#childrenOf = givenChildren(top);
    const addressFor = (node: Node, holder: PropertyHost): Data =>
      pathBetween(holder as Node, node, top) ?? null;
    this.#values = new ValuePacker(library, subtree(top, this.#childrenOf), {
      ...options,
      addressOf: addressFor,
    });
  }

  document(): DataRecord {
    const root = this.node(this.#top);
    const instance = instanceOf(this.#top);
    const own = instance?.plan.scene?.files.find((file) => file.path === this.#path);
    const parts = instance && this.#unpacked.includes(instance) ? instance.plan.scene : undefined;
    const addressIn = (scene: Instance, route: Route): string | undefined => {
      const node = scene.at(route)?.node;
      return node && pathBetween(this.#top, node, this.#top);
    };
    const connections = this.#unpacked.flatMap((scene) =>
      (scene.plan.scene?.connections ?? []).flatMap(({ from, to, signal, method, args, once, deferred }) => {
        const ends = { from: addressIn(scene, from), signal, to: addressIn(scene, to), method };
        return ends.from && ends.to
          ? [
              {
                ...ends,
                args: args.length > 0 ? args : undefined,
                once: once || undefined,
                deferred: deferred || undefined,
              },
            ]
          : [];
      }),
    );
    const named = <T>(
      entries: Iterable<[string, T]> | undefined,
      spell: (entry: T) => Data | undefined,
    ): DataRecord | undefined => {
      const spelled = [...(entries ?? [])]
        .map(([name, entry]) => [encodeKey(name), spell(entry)] as const)
        .filter(([, data]) => data !== undefined);
      return spelled.length > 0 ? Object.fromEntries(spelled) : undefined;
    };
    // Saved over its own file with nothing moved, the scene keeps these as they are spelled there.
    if (own && instance && this.#isIntact(instance, this.#library.scenes.compile(own).plan))
      return { ...own.data, root };
    return {
      format: FORMAT,
      ...own?.data,
      expose: named(parts?.exposed, ({ route, name, site }) => {
        const node = instance && addressIn(instance, route);
        return node && { ...(dataAt(site.file.data, site.path) as DataRecord), node, prop: name };
      }),
      slots: named(parts?.slots, (route) => instance && addressIn(instance, route)),
      root,
      connections: connections.length > 0 ? connections : undefined,
    };
  }

  node(node: Node): DataRecord {
    const instance = instanceOf(node);
    // The outermost record that is the node's own in a file that is being written out.
    const declarations = instance?.plan.declarations ?? [];
    const declaration =
      declarations.findLast(({ site }) => site.file.path === this.#path) ?? declarations.at(-1);
    const base = instance && this.#baseOf(instance);
    if (instance?.isSceneRoot && (!base || base.file !== instance.plan.scene?.files.at(-1)))
      this.#unpacked.push(instance);
    const old =
      declaration?.site.file.path === this.#path || instance?.plan.isPlaceholder
        ? declaration?.data
        : undefined;
    const groups = [...(node[STATE].groups ?? [])].filter((group) => !base?.plan.groups.includes(group));
    const record: Record<string, Data | undefined> = {
      ...old,
      [IDENTITY]: this.#identityFor(declaration),
      name: node.name,
      ...this.#typeOf(node, instance, base),
      slot: undefined,
      parent: undefined,
      groups: groups.length > 0 ? groups : undefined,
      props: this.#props(node, old?.props, base?.plan),
    };
    const children: DataRecord[] = [];
    if (instance && base) {
      const overrides: Record<string, Data> = {};
      this.#differences(instance, base.plan, [], overrides, children);
      record.overrides = Object.keys(overrides).length > 0 ? overrides : undefined;
    } else {
      if (!instance?.plan.isPlaceholder) record.overrides = undefined;
      for (const child of this.#childrenOf(node)) children.push(this.node(child));
    }
    return { ...record, children: children.length > 0 ? children : undefined };
  }

  readonly #identities = new Set<number | undefined>([undefined]);

  /** A node keeps its identity, and so its comments, in its own file. A duplicate of it gets a new one. */
  #identityFor(declaration: Declaration | undefined): number {
    const identity = declaration?.site.file.path === this.#path ? declaration?.site.identity : undefined;
    return this.#identities.size < this.#identities.add(identity).size
      ? (identity as number)
      : nextIdentity();
  }

  #typeOf(
    node: Node,
    instance: Instance | undefined,
    base: { file: ProjectFile; plan: Plan } | undefined,
  ): DataRecord {
    const plan = instance?.plan;
    if (plan && base)
      return {
        type: plan.typeName === base.plan.typeName ? undefined : plan.typeName,
        scene: base.file.path,
      };
    if (plan?.isPlaceholder) return plan.scene ? { type: plan.typeName, scene: undefined } : {};
    return { type: plan?.typeName ?? typeNameFor(this.#library.classes, node), scene: undefined };
  }

  /** The scene that a node can be written as an instance of. */
  #baseOf(instance: Instance): { file: ProjectFile; plan: Plan } | undefined {
    const files = instance.plan.scene?.files ?? [];
    const own = files.findIndex((file) => file.path === this.#path);
    for (const file of files.slice(0, own < 0 ? undefined : own).reverse()) {
      const { plan } = this.#library.scenes.compile(file);
      if (this.#isIntact(instance, plan)) return { file, plan };
    }
    return undefined;
  }

  #isIntact(instance: Instance, base: Plan): boolean {
    const live = this.#childrenOf(instance.node);
    return base.children.every((plan, i) => {
      const child = instance.children[i];
      return (
        !!child && child.node === live[i] && child.node.name === plan.name && this.#isIntact(child, plan)
      );
    });
  }

  #differences(
    instance: Instance,
    base: Plan,
    route: Route,
    overrides: Record<string, Data>,
    added: DataRecord[],
  ): void {
    const { node } = instance.at(route) as Instance;
    const plan = planAt(base, route);
    const props = route.length > 0 ? this.#props(node, undefined, plan) : undefined;
    if (props) overrides[encodeKey(addressOf(base, route))] = props;
    plan.children.forEach((_, i) => this.#differences(instance, base, [...route, i], overrides, added));
    const isDefaultHome = (base.scene?.slots.get("default") ?? []).join() === route.join();
    for (const child of this.#childrenOf(node).slice(plan.children.length)) {
      added.push({ ...this.node(child), parent: isDefaultHome ? undefined : addressOf(base, route) });
    }
  }

  #props(node: Node, written: Data | undefined, base: Plan | undefined): DataRecord | undefined {
    const plan = instanceOf(node)?.plan;
    const authoredIn = (from: Plan | undefined, slot: Slot): Authored | undefined => {
      const home = from && homeOf(from, slot.name);
      return home && planAt(from, home.route).values.get(home.name);
    };
    const inherited = (slot: Slot): unknown => {
      // An exposed property is saved where it lives.
      if (plan?.scene?.exposed.has(slot.name)) return getValue(node, slot);
      const authored = base?.values.get(slot.name);
      if (authored?.property.kind.holdsNodes)
        return slot.property.kind.name === "node" ? undefined : slot.property.defaultValue;
      return authored ? this.#library.resources.read(authored) : slot.property.defaultValue;
    };
    const own = (slot: Slot): Authored | undefined => {
      const authored = authoredIn(plan, slot);
      return authored && !authored.isGiven && !slot.property.kind.holdsNodes ? authored : undefined;
    };
    return this.#values.props(node, written, own, inherited);
  }
}
