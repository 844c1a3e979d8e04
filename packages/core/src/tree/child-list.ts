import { classNameOf } from "../properties/class-names.ts";
import { STATE } from "./node-state.ts";
import type { Node } from "./node.ts";

/** Siblings, in order and with unique names. It is a linked list, so that adding and removing take constant time. */
export class ChildList {
  size = 0;
  #first: Node | undefined;
  #last: Node | undefined;
  #snapshot: readonly Node[] | undefined;
  #byName: Map<string, Node> | undefined;
  /** For a name without its digits, the last number tried after it. */
  #lastNumbers: Map<string, number> | undefined;
  #unnamedCount = 0;

  /** A snapshot, safe to iterate while the list changes. */
  get nodes(): readonly Node[] {
    if (this.#snapshot) return this.#snapshot;
    const nodes: Node[] = [];
    for (let node = this.#first; node; node = node[STATE].next) nodes.push(node);
    return (this.#snapshot = Object.freeze(nodes));
  }

  at(index: number): Node | undefined {
    if (index === 0) return this.#first;
    return index === -1 || index === this.size - 1 ? this.#last : this.nodes.at(index);
  }

  named(name: string): Node | undefined {
    this.nameAll();
    return this.#byName?.get(name);
  }

  add(node: Node, before: Node | undefined): void {
    node[STATE].list = this;
    this.size++;
    this.#link(node, before);
    this.#claimName(node);
  }

  remove(node: Node): void {
    this.#unlink(node);
    this.#releaseName(node);
    node[STATE].list = undefined;
    if (--this.size === 0) this.#lastNumbers = undefined;
  }

  move(node: Node, before: Node | undefined): void {
    this.#unlink(node);
    this.#link(node, before);
  }

  rename(node: Node, name: string): void {
    this.#releaseName(node);
    node[STATE].name = name;
    this.#claimName(node);
  }

  /** Names the nodes that have no name after their class. Most never need one, so this waits until one does. */
  nameAll(): void {
    // Nodes are usually added at the end, so the search starts there.
    const unnamed: Node[] = [];
    for (let node = this.#last; node && unnamed.length < this.#unnamedCount; node = node[STATE].previous) {
      if (node[STATE].name === undefined) unnamed.push(node);
    }
    for (const node of unnamed.reverse()) this.rename(node, classNameOf(node.constructor) || "Node");
  }

  #claimName(node: Node): void {
    const state = node[STATE];
    if (state.name === undefined) {
      this.#unnamedCount++;
      return;
    }
    const byName = (this.#byName ??= new Map());
    if (byName.has(state.name)) {
      const stem = state.name.replace(/\d{1,15}$/, "");
      const lastNumbers = (this.#lastNumbers ??= new Map());
      let number = Math.max(lastNumbers.get(stem) ?? 1, Number(state.name.slice(stem.length)));
      do state.name = `${stem}${++number}`;
      while (byName.has(state.name));
      lastNumbers.set(stem, number);
    }
    byName.set(state.name, node);
  }

  #releaseName(node: Node): void {
    const { name } = node[STATE];
    if (name === undefined) this.#unnamedCount--;
    else this.#byName?.delete(name);
  }

  #link(node: Node, before: Node | undefined): void {
    const after = before ? before[STATE].previous : this.#last;
    this.#join(after, node);
    this.#join(node, before);
  }

  #unlink(node: Node): void {
    const state = node[STATE];
    this.#join(state.previous, state.next);
    state.previous = state.next = undefined;
  }

  #join(left: Node | undefined, right: Node | undefined): void {
    if (left) left[STATE].next = right;
    else this.#first = right;
    if (right) right[STATE].previous = left;
    else this.#last = left;
    this.#snapshot = undefined;
  }
}
