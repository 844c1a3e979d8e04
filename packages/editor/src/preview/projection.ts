import { FileError, ref, type Node, type SceneTree } from "#core/index.js";
import {
  detached,
  flush,
  instanceOf,
  placeOf,
  SETUP_OBSERVER,
  type Catalog,
  type Instance,
  type Plan,
  type Problem,
  type ProjectFile,
} from "#core/inner/index.js";
import type { NodeKey } from "../model/node-keys.ts";
import { keysOfNodes, LiveNodes } from "./live-nodes.ts";
import { SetupReads } from "./setup-reads.ts";

const NONE = new Map<never, never>();

/**
 * Keeps a live tree equal to a scene document. Changes flow one way only, from the document to setters.
 * A node is made anew when an edit changes something that its constructor, `onEnterTree` or `onReady` read.
 */
export class Projection {
  readonly tree: SceneTree;
  /** Goes up when nodes have been made, freed, moved or renamed. */
  readonly structure = ref(0);
  /** Why the scene cannot be shown at all. */
  readonly error = ref<FileError | undefined>(undefined);
  readonly #reads = new WeakMap<Instance, SetupReads[]>();
  readonly #outdated = new Map<SetupReads, Instance>();
  #nodes: LiveNodes | undefined;

  constructor(tree: SceneTree) {
    this.tree = tree;
    tree[SETUP_OBSERVER] = (node, setUp) => {
      const instance = this.instanceAround(node);
      return instance ? this.#observe(instance, setUp) : detached(setUp);
    };
  }

  /** The scene that the nodes are made from. */
  get file(): ProjectFile | undefined {
    return this.#nodes?.file;
  }

  get root(): Instance | undefined {
    void this.structure.value;
    return this.#nodes?.root;
  }

  get instances(): ReadonlyMap<NodeKey, Instance> {
    void this.structure.value;
    return this.#nodes?.byKey ?? NONE;
  }

  /** What only the live nodes show to be wrong. */
  get problems(): ReadonlyMap<Instance, readonly Problem[]> {
    return this.#nodes?.problems ?? NONE;
  }

  keyOf(node: Node): NodeKey | undefined {
    return keysOfNodes.get(node);
  }

  /** The node of the document that `node` is, or is a part of. */
  instanceAround(node: Node | null): Instance | undefined {
    let at = node;
    while (at && !keysOfNodes.has(at)) at = placeOf(at).parent;
    return at ? instanceOf(at) : undefined;
  }

  /** Call before documents change. What component code has changed until now is no reason to rebuild anything. */
  beforeChange(): void {
    for (const reads of this.#outdated.keys()) reads.rearm();
    this.#outdated.clear();
  }

  /** `areResourcesEdited` says that the copies which instances have of local resources may be out of date. */
  update(catalog: Catalog, file: ProjectFile | undefined, areResourcesEdited = false): void {
    detached(() => {
      const hasCopies =
        areResourcesEdited && [...this.instances.values()].some((instance) => instance.localCopies);
      const plan = this.#planOf(catalog, file);
      if (!plan || this.#nodes?.catalog !== catalog || this.#nodes.file !== file || hasCopies) this.clear();
      if (!file || !plan) return;
      const nodes = (this.#nodes ??= new LiveNodes(catalog, file, this.tree.root, (instance, construct) =>
        this.#observe(instance, construct),
      ));
      nodes.follow(plan);
      this.#settle(nodes);
      this.#rebuildOutdated(nodes);
    });
  }

  clear(): void {
    if (this.#nodes?.root) this.#nodes.free(this.#nodes.root);
    // Component code may have put nodes beside the scene.
    for (const stray of this.tree.root.children) stray.free();
    this.#nodes = undefined;
    this.#outdated.clear();
    this.structure.value++;
  }

  #planOf(catalog: Catalog, file: ProjectFile | undefined): Plan | undefined {
    try {
      const plan = file && catalog.planOf(file);
      this.error.value = undefined;
      return plan;
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.error.value = error;
      return undefined;
    }
  }

  #settle(nodes: LiveNodes): void {
    if (nodes.settle()) this.structure.value++;
    flush();
  }

  #observe<T>(instance: Instance, body: () => T): T {
    const reads = new SetupReads((changed) => this.#outdated.set(changed, instance));
    try {
      return reads.track(body);
    } finally {
      if (reads.isUsed) this.#reads.set(instance, [...(this.#reads.get(instance) ?? []), reads]);
    }
  }

  /** A node made in this update has seen the edit. So each is rebuilt at most once, whatever hooks do to each other. */
  #rebuildOutdated(nodes: LiveNodes): void {
    while (this.#outdated.size > 0) {
      const outermostFirst = [...this.#outdated.values()]
        .filter(({ node }) => node)
        .sort((a, b) => placeOf(a.node).depth - placeOf(b.node).depth);
      this.beforeChange();
      for (const instance of outermostFirst) {
        if (!nodes.fresh.has(instance) && nodes.byKey.get(keysOfNodes.get(instance.node) ?? "") === instance)
          nodes.rebuild(instance);
      }
      this.#settle(nodes);
    }
    nodes.fresh.clear();
  }
}
