import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Node } from "#core/index.js";
import { following } from "../shared/following.ts";
import { addTrack } from "./key-commands.ts";
import type { Subject } from "./keying.ts";
import { methodsOf, propertyPathsOf, signalsOf } from "./members.ts";
import type { Session } from "./session.ts";

function Chooser({ node, onDone }: { node: Node; onDone(subject?: Subject): void }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const list = useRef<HTMLSelectElement>(null);
  const [query, setQuery] = useState("");
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useLayoutEffect(() => void ((list.current as HTMLSelectElement).selectedIndex = 0), [query]);
  const matching = (names: string[]): string[] =>
    names.filter((name) => name.toLowerCase().includes(query.trim().toLowerCase()));
  const groups = [
    ["Animate a property", "property", matching(propertyPathsOf(node))],
    ["Call a method", "method", matching(methodsOf(node))],
    ["Emit a signal", "signal", matching(signalsOf(node))],
  ] as const;
  const subjects = groups.flatMap(([, kind, members]) => members.map((member) => ({ node, kind, member })));
  function close(subject?: Subject): void {
    dialog.current?.close();
    onDone(subject);
  }
  const add = (): void => close(subjects[list.current?.selectedIndex ?? 0]);
  return (
    <dialog
      ref={dialog}
      class="tm-dialog tm-timeline-chooser"
      aria-label="Add a track"
      onCancel={() => onDone()}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <h2>Add a track for {node.name}</h2>
      <div class="tm-dialog-body">
        <input
          class="tm-input"
          aria-label="Search"
          placeholder="Search properties, methods and signals"
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          onKeyDown={(event) => {
            const options = list.current as HTMLSelectElement;
            const way = { ArrowUp: -1, ArrowDown: 1 }[event.key];
            if (way)
              options.selectedIndex = Math.max(0, Math.min(options.length - 1, options.selectedIndex + way));
            if (way || event.key === "Enter") event.preventDefault();
            if (event.key === "Enter") add();
          }}
        />
        <select
          ref={list}
          class="tm-input"
          size={14}
          aria-label="Member"
          onDblClick={add}
          onKeyDown={(event) => event.key === "Enter" && (event.preventDefault(), add())}
        >
          {groups.map(
            ([label, , members]) =>
              members.length > 0 && (
                <optgroup key={label} label={label}>
                  {members.map((member) => (
                    <option key={member}>{member}</option>
                  ))}
                </optgroup>
              ),
          )}
        </select>
      </div>
      <div class="tm-dialog-buttons">
        <button type="button" class="tm-button" onClick={() => close()}>
          Cancel
        </button>
        <button type="button" class="tm-button tm-primary" onClick={add}>
          Add
        </button>
      </div>
    </dialog>
  );
}

/** Adds a track for the selected node. */
export const AddTrack = following(({ session, onAdded }: { session: Session; onAdded(): void }): VNode => {
  const [isOpen, setOpen] = useState(false);
  const [node] = session.editor.selection;
  function onDone(subject?: Subject): void {
    setOpen(false);
    if (!subject) return;
    addTrack(session, subject);
    onAdded();
  }
  return (
    <div class="tm-timeline-corner">
      <button
        type="button"
        class="tm-flat"
        disabled={!node}
        title={node ? `For a property, a method or a signal of ${node.name}` : "Select a node first"}
        onClick={() => setOpen(true)}
      >
        <Plus size={14} aria-hidden="true" />
        Add track
      </button>
      {isOpen && node && <Chooser node={node} onDone={onDone} />}
    </div>
  );
});
