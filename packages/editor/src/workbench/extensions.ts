import type { MenuItem } from "#core/controls/menus/menu.js";
import { untracked } from "#core/reactive/context.js";
import { ref } from "#core/reactive/ref.js";
import type { Node } from "#core/tree/node.js";
import type { Cleanup, FieldEditor, Handle, Panel, Tool } from "./api.ts";

/** A list that things join and leave. Readers follow it. */
export class Contributions<Item> {
  readonly #items = ref<readonly { readonly item: Item }[]>([]);

  get all(): Item[] {
    return this.#items.value.map(({ item }) => item);
  }

  add(item: Item): Cleanup {
    const entry = { item };
    this.#items.value = [...untracked(() => this.#items.value), entry];
    return () =>
      void (this.#items.value = untracked(() => this.#items.value).filter((other) => other !== entry));
  }
}

/** All that plugins, and the editor's own parts, have added. */
export class Extensions {
  readonly panels = new Contributions<Panel>();
  readonly commands = new Contributions<{ readonly menu: string; readonly items: readonly MenuItem[] }>();
  readonly fields = new Contributions<FieldEditor>();
  readonly handles = new Contributions<(node: Node) => readonly Handle[]>();
  readonly tools = new Contributions<Tool>();
  readonly toolId = ref<string | null>(null);

  get tool(): Tool | undefined {
    return this.tools.all.find(({ id }) => id === this.toolId.value);
  }
}
