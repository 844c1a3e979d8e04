import { SCHEMA } from "../../properties/schema.ts";
import { bindForward } from "../../properties/values.ts";
import { STATE } from "../../tree/node-state.ts";
import type { Node } from "../../tree/node.ts";
import type { Problem } from "../project-file.ts";
import { connect } from "./connect.ts";
import type { Instance } from "./instance.ts";
import type { Route } from "./plan.ts";

/** Binds the exposed properties of a scene's root, and makes its saved connections, in place of any from before. */
export function linkScene(root: Instance, problems: Problem[]): void {
  const { scene } = root.plan;
  root.disconnects?.forEach((disconnect) => disconnect());
  for (const [name, { route, name: innerName }] of scene?.exposed ?? []) {
    const slot = root.node[SCHEMA].byName.get(name);
    const inner = root.at(route)?.node;
    if (slot?.property.forward && inner?.[SCHEMA].byName.has(innerName)) bindForward(root.node, slot, inner);
  }
  root.disconnects = scene?.connections.flatMap(
    (connection) => connect(connection, root.at(connection.from), root.at(connection.to), problems) ?? [],
  );
}

/** Makes again, between the copies of some of a scene's nodes, the connections that lie wholly among those. */
export function connectCopies(root: Instance, copies: ReadonlyMap<Node, Node>): void {
  const copyAt = (route: Route): Instance | undefined =>
    copies.get(root.at(route)?.node as Node)?.[STATE].origin as Instance | undefined;
  for (const connection of root.plan.scene?.connections ?? [])
    connect(connection, copyAt(connection.from), copyAt(connection.to), []);
}
