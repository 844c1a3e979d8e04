import { outerDeclaration, planAt, type Plan, type ProjectFile, type Route } from "#core/inner/index.js";
import {
  compareRoutes,
  isOwn,
  keyAt,
  ROOT_KEY,
  routeOf,
  routesOf,
  startsWith,
  type NodeKey,
} from "./node-keys.ts";
import { OpenDocument } from "./open-document.ts";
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

  /** A scene to ask about, which need not be open. It is opened when an edit changes it. */
  static of(workspace: Workspace, file: ProjectFile): OpenScene {
    return new OpenScene(workspace, workspace.documentAt(file.path) ?? new OpenDocument(file));
  }

  get file(): ProjectFile {
    return this.document.file;
  }

  get root(): Plan {
    return this.workspace.catalog.planOf(this.file);
  }

  find(key: NodeKey): Route | undefined {
    return routeOf(this.root, key, this.file);
  }

  /** The routes of those of the keys that are still in the scene. */
  findAll(keys: readonly NodeKey[]): Map<NodeKey, Route> {
    const all = routesOf(this.root, this.file);
    return new Map(keys.flatMap((key) => (all.has(key) ? [[key, all.get(key) as Route] as const] : [])));
  }

  /** The key of the node that one of the file's records declares. */
  keyOfRecord(identity: number | undefined): NodeKey {
    return identity === outerDeclaration(this.root).site.identity ? ROOT_KEY : String(identity);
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

  /** Whether one of this file's nodes is an instance, or is a root that inherits a scene. */
  isInstance(plan: Plan): boolean {
    return plan.scene?.files.some((file) => file !== this.file) ?? false;
  }

  /** The plan of the scene that one of this file's nodes instances, without what this file adds to it. */
  baseOf(instance: Plan): Plan {
    const base = instance.scene?.files.findLast((file) => file !== this.file);
    if (!base) throw new EditError(`"${instance.name}" is not an instance of a scene.`);
    return this.workspace.catalog.planOf(base);
  }

  /** Where a new child of a node goes: under it or, for an instance, in its scene's default slot. */
  homeForChildren(key: NodeKey): NodeKey {
    const plan = this.plan(key);
    return this.keyAt([
      ...this.route(key),
      ...((this.isInstance(plan) && this.baseOf(plan).scene?.slots.get("default")) || []),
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
