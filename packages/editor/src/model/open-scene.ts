import type { ProjectFile } from "#core/project/project-file.js";
import { planAt, type Plan, type Route } from "#core/project/scenes/plan.js";
import { compareRoutes, isOwn, keyAt, routeOf, startsWith, type NodeKey } from "./node-keys.ts";
import type { OpenDocument } from "./open-document.ts";
import { EditError } from "./transaction.ts";
import type { Workspace } from "./workspace.ts";

/** Answers questions about a scene document as it is now, by way of its plan. */
export class OpenScene {
  readonly workspace: Workspace;
  readonly document: OpenDocument;

  constructor(workspace: Workspace, document: OpenDocument) {
    this.workspace = workspace;
    this.document = document;
  }

  get file(): ProjectFile {
    return this.document.file;
  }

  get root(): Plan {
    return this.workspace.library.planOf(this.file);
  }

  find(key: NodeKey): Route | undefined {
    return routeOf(this.root, key, this.file);
  }

  route(key: NodeKey): Route {
    const route = this.find(key);
    if (!route) throw new EditError("That node is no longer in the scene.");
    return route;
  }

  plan(key: NodeKey): Plan {
    return planAt(this.root, this.route(key));
  }

  keyAt(route: Route): NodeKey {
    return keyAt(this.root, route, this.file) as NodeKey;
  }

  isOwn(key: NodeKey): boolean {
    return isOwn(this.plan(key), this.file);
  }

  /** The plan of the scene that one of this file's nodes instances, without what this file adds to it. */
  baseOf(instance: Plan): Plan {
    const base = instance.scene?.files.findLast((file) => file !== this.file);
    if (!base) throw new EditError(`"${instance.name}" is not an instance of a scene.`);
    return this.workspace.library.planOf(base);
  }

  /** Where a new child of a node goes: under it or, for an instance, in its scene's default slot. */
  homeForChildren(key: NodeKey): NodeKey {
    const plan = this.plan(key);
    const isInstance = plan.scene?.files.some((file) => file !== this.file);
    return this.keyAt([
      ...this.route(key),
      ...((isInstance && this.baseOf(plan).scene?.slots.get("default")) || []),
    ]);
  }

  /** The route of the nearest node, from this one up, that the file itself declares. */
  ownAncestor(route: Route): Route {
    return isOwn(planAt(this.root, route), this.file) ? route : this.ownAncestor(route.slice(0, -1));
  }

  /** The names from the root down to a node, with "/" between them. */
  pathAt(route: Route): string {
    return route.map((_, i) => planAt(this.root, route.slice(0, i + 1)).name).join("/") || ".";
  }

  /** The keys in tree order, without those that are under another of them. */
  topmost(keys: readonly NodeKey[]): NodeKey[] {
    const sorted = keys
      .map((key) => ({ key, route: this.route(key) }))
      .sort((a, b) => compareRoutes(a.route, b.route));
    const kept: typeof sorted = [];
    for (const each of sorted)
      if (!kept.at(-1) || !startsWith(each.route, kept.at(-1)?.route ?? [])) kept.push(each);
    return kept.map(({ key }) => key);
  }
}
