import { computed, ref, watch } from "#core/index.js";
import type { AddedTool } from "./extensions.ts";
import type { Workbench } from "./workbench.ts";

/** Which tools are on offer for the selection, and which of them has the pointer. */
export class Tools {
  readonly #bench: Workbench;
  readonly #id = ref<string | null>(null);
  #latest: readonly AddedTool[] = [];
  /** The same list for as long as it has the same tools, since the menus are made anew when it changes. */
  readonly #offered = computed(() => {
    const { extensions, selection } = this.#bench;
    const now = extensions.tools.all.filter(
      (tool) =>
        !("nodeClass" in tool) ||
        (selection.keys.length === 1 && selection.nodes[0] instanceof tool.nodeClass),
    );
    const isSame = now.length === this.#latest.length && now.every((tool, i) => tool === this.#latest[i]);
    return isSame ? this.#latest : (this.#latest = now);
  });

  constructor(bench: Workbench) {
    this.#bench = bench;
  }

  get offered(): readonly AddedTool[] {
    return this.#offered.value;
  }

  get active(): AddedTool | undefined {
    return this.offered.find(({ id }) => id === this.#id.value);
  }

  get id(): string | null {
    return this.#hasLapsed ? null : this.#id.value;
  }

  set id(id: string | null) {
    this.#id.value = id;
  }

  /** Ends a tool that no longer applies, so that it does not come back by itself. */
  follow(): void {
    // While code is reloaded, the nodes have their new classes a moment before the tools do.
    const end = (): unknown => this.#bench.code.loaded.then(() => this.#hasLapsed && (this.#id.value = null));
    watch(
      () => this.#hasLapsed,
      (hasLapsed) => hasLapsed && end(),
      { owner: this.#bench.projection.tree.root },
    );
  }

  get #hasLapsed(): boolean {
    return !this.active && this.#bench.extensions.tools.all.some(({ id }) => id === this.#id.value);
  }
}
