import { Container, type Node } from "#core/index.js";
import { guard } from "#core/inner/index.js";
import type { NodeKey } from "../model/node-keys.ts";
import type { Workbench } from "./workbench.ts";

/** The selected nodes of the active scene. They are kept by key, so they outlast the live nodes. */
export class Selection {
  readonly #bench: Workbench;

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  get keys(): readonly NodeKey[] {
    const { instances } = this.#bench.projection;
    return this.#bench.tabs.active?.selection.value.filter((key) => instances.has(key)) ?? [];
  }

  get nodes(): Node[] {
    return this.keys.flatMap((key) => this.#bench.nodeAt(key) ?? []).filter((node) => !node.isFreed);
  }

  /** The one that was selected last. */
  get primary(): NodeKey | undefined {
    return this.keys.at(-1);
  }

  set(keys: readonly NodeKey[]): void {
    const tab = this.#bench.tabs.active;
    if (!tab?.scene) return;
    tab.selection.value = [...new Set(keys)];
    this.reveal();
  }

  toggle(key: NodeKey): void {
    this.set(this.keys.includes(key) ? this.keys.filter((other) => other !== key) : [...this.keys, key]);
  }

  /** Has each container above the selected node show it. That changes the preview only. */
  reveal(): void {
    const node = this.nodes.at(-1);
    for (let ancestor = node?.parent; node && ancestor; ancestor = ancestor.parent) {
      const container = ancestor;
      if (container instanceof Container) guard(container, () => container.revealChild(node));
    }
  }
}
