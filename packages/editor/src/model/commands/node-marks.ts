import { addressOf, outerDeclaration, planAt, resolveAddress, type Route } from "#core/inner/index.js";
import type { NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";

/** Remembers a node while the scene is edited, so that it, or its copy, can be found later. */
export interface NodeMark {
  /** The key and the identity of the nearest node that the file declares, and the address from there. */
  readonly key: NodeKey;
  readonly identity: number | undefined;
  readonly inner: string;
  /** From the root, for when the file has been read again and keys mean nothing. */
  readonly address: string;
}

export function markOf(scene: OpenScene, route: Route): NodeMark {
  const ownRoute = scene.ownAncestor(route);
  const own = planAt(scene.root, ownRoute);
  return {
    key: scene.keyAt(ownRoute),
    identity: outerDeclaration(own).site.identity,
    inner: addressOf(own, route.slice(ownRoute.length)),
    address: addressOf(scene.root, route),
  };
}

/** Where the marked node is now. `key` names a copy of the node that declares it. */
export function findMarked(scene: OpenScene, mark: NodeMark, key = mark.key): Route | undefined {
  const ownRoute = scene.find(key);
  const inner = ownRoute && resolveAddress(planAt(scene.root, ownRoute), mark.inner);
  return inner && [...ownRoute, ...inner];
}
