import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Workbench } from "../workbench/workbench.ts";
import { Dialog } from "./dialog.tsx";
import { showOverlay } from "./overlays.tsx";
import { useUniqueId } from "./unique-id.ts";
import { rowAfterKey, VirtualList } from "./virtual-list.tsx";

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
  /** Shown at the right, and searched too. */
  readonly detail?: string | undefined;
  readonly icon?: ComponentChildren;
}

/** Those that have every word of the query, best first. */
export function search<Item extends { readonly label: string; readonly detail?: string | undefined }>(
  items: readonly Item[],
  query: string,
): Item[] {
  const text = query.trim().toLowerCase();
  const words = text.split(/[\s/\\]+/);
  const rank = ({ label }: Item): number => {
    const name = label.toLowerCase();
    return text === "" || name === text ? 0 : name.startsWith(text) ? 1 : name.includes(text) ? 2 : 3;
  };
  return items
    .filter(({ label, detail = "" }) =>
      words.every((word) => `${label} ${detail}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => rank(a) - rank(b));
}

function Picker<Value>({
  title,
  choices,
  close,
}: {
  title: string;
  choices: readonly Choice<Value>[];
  close(choice?: Choice<Value>): void;
}): VNode {
  const [{ query, current }, setState] = useState({ query: "", current: 0 });
  const id = useUniqueId();
  const found = search(choices, query);
  return (
    <Dialog
      title={title}
      class="tm-picker"
      onCancel={() => close()}
      onSubmit={() => found[current] && close(found[current])}
    >
      <input
        class="tm-input"
        role="combobox"
        aria-label="Search"
        aria-expanded={found.length > 0}
        aria-controls={id}
        aria-activedescendant={found[current] && `${id}-${current}`}
        placeholder="Type to search"
        autocomplete="off"
        spellcheck={false}
        data-initial-focus
        onInput={(event) => setState({ query: event.currentTarget.value, current: 0 })}
        onKeyDown={(event) => {
          const next =
            event.key === "Home" || event.key === "End"
              ? undefined
              : rowAfterKey(event.key, current, found.length);
          if (next === undefined) return;
          event.preventDefault();
          setState({ query, current: next });
        }}
      />
      {found.length === 0 && (
        <p class="tm-empty">
          {choices.length === 0 ? "There is nothing to choose from yet." : "Nothing matches."}
        </p>
      )}
      <VirtualList
        count={found.length}
        rowHeight={30}
        current={current}
        attributes={{ id, role: "listbox", "aria-label": title, hidden: found.length === 0 }}
        renderRow={(i, style) => (
          <div
            key={i}
            id={`${id}-${i}`}
            class="tm-row"
            role="option"
            aria-selected={i === current}
            style={style}
            onClick={() => close(found[i])}
          >
            {found[i]?.icon}
            <span class="tm-row-name">{found[i]?.label}</span>
            <span class="tm-row-detail">{found[i]?.detail}</span>
          </div>
        )}
      />
    </Dialog>
  );
}

/** Lets the user search a list and choose from it. Resolves with nothing if they do not. */
export function pick<Value>(
  bench: Workbench,
  title: string,
  choices: readonly Choice<Value>[],
): Promise<Choice<Value> | undefined> {
  return showOverlay<Choice<Value>>(bench, (close) => (
    <Picker title={title} choices={choices} close={close} />
  ));
}
