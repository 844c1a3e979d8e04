import { dataAt, encodeKey, type Data, type DataRecord } from "../../properties/data.ts";
import type { Node } from "../../tree/node.ts";
import type { Instance } from "../scenes/instance.ts";
import type { Route } from "../scenes/plan.ts";

// What a saved scene has besides its nodes, with addresses worked out from where the nodes are now.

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

function addressIn(top: Node, scene: Instance, route: Route): string | undefined {
  const node = scene.at(route)?.node;
  return node && pathBetween(top, node, top);
}

/** The connections of `scenes` that have both ends under `top`. */
export function connectionsUnder(top: Node, scenes: readonly Instance[]): DataRecord[] | undefined {
  const connections = scenes
    .flatMap((scene) =>
      (scene.plan.scene?.connections ?? []).map(
        ({ from, to, signal, method, effect, args, once, deferred }) => ({
          from: addressIn(top, scene, from),
          signal,
          to: addressIn(top, scene, to),
          ...(effect
            ? { [effect]: method, value: args[0] }
            : { method, args: args.length > 0 ? args : undefined }),
          once: once || undefined,
          deferred: deferred || undefined,
        }),
      ),
    )
    .filter(({ from, to }) => from && to);
  return connections.length > 0 ? connections : undefined;
}

/** The `expose` and `slots` of the scene that `root` is the root of. */
export function interfaceOf(root: Instance): DataRecord {
  const { node: top, plan } = root;
  return {
    expose: named(plan.scene?.exposed, ({ route, name, site }) => {
      const node = addressIn(top, root, route);
      return node && { ...(dataAt(site.file.data, site.path) as DataRecord), node, prop: name };
    }),
    slots: named(plan.scene?.slots, (route) => addressIn(top, root, route)),
  };
}

function named<T>(
  entries: Iterable<[string, T]> | undefined,
  spell: (entry: T) => Data | undefined,
): DataRecord | undefined {
  const spelled = [...(entries ?? [])]
    .map(([name, entry]) => [encodeKey(name), spell(entry)] as const)
    .filter(([, data]) => data !== undefined);
  return spelled.length > 0 ? Object.fromEntries(spelled) : undefined;
}
