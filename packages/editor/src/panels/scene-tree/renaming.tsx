import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { ref, type Ref } from "#core/index.js";
import { renameNode } from "../../model/commands/structure.ts";
import type { NodeKey } from "../../model/node-keys.ts";
import type { Workbench } from "../../workbench/workbench.ts";

const renaming = new WeakMap<Workbench, Ref<NodeKey | undefined>>();

/** The node whose row is a text field for now. */
export function renamingIn(bench: Workbench): Ref<NodeKey | undefined> {
  const key = renaming.get(bench) ?? ref(undefined);
  renaming.set(bench, key);
  return key;
}

export function RenameInput({
  bench,
  nodeKey,
  name,
}: {
  bench: Workbench;
  nodeKey: NodeKey;
  name: string;
}): VNode {
  const input = useRef<HTMLInputElement>(null);
  const isDone = useRef(false);
  useLayoutEffect(() => (input.current?.focus(), input.current?.select()), []);
  /** A name that is refused keeps the field open, unless the focus has left it. */
  function finish(keeps: boolean, hasFocus: boolean): void {
    if (isDone.current) return;
    const text = input.current?.value.trim() ?? name;
    const rename = (): true => (
      bench.editing.run("Rename", ({ transaction, scene }) => renameNode(transaction, scene, nodeKey, text)),
      true
    );
    if (keeps && text !== name && !bench.notices.attempt(rename) && hasFocus) return;
    isDone.current = true;
    if (hasFocus) input.current?.closest<HTMLElement>("[role=tree]")?.focus();
    renamingIn(bench).value = undefined;
  }
  return (
    <input
      ref={input}
      class="tm-input"
      aria-label="Node name"
      defaultValue={name}
      spellcheck={false}
      onBlur={() => finish(true, false)}
      onClick={(event) => event.stopPropagation()}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== "Escape") return;
        event.stopPropagation();
        finish(event.key === "Enter", true);
      }}
    />
  );
}
