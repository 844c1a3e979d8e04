import { checkArgument } from "../../reactive/arguments.ts";
import { computed } from "../../reactive/computed.ts";
import { detached } from "../../reactive/context.ts";
import { guard } from "../../reactive/owner.ts";
import { ref, type ReadonlyRef, type Ref } from "../../reactive/ref.ts";
import { typedKeys } from "../../tree/input.ts";
import {
  listItems,
  type ListedItem,
  type MenuItem,
  type MenuItems,
  type NestedMenuItem,
} from "./menu-items.ts";
import { Shortcut, type KeyPress } from "./shortcut.ts";

/** An item as it is now. Whatever reads one of these follows its changes. */
export interface MenuEntry {
  /** The description that it was made from. */
  readonly item: MenuItem;
  /** The text to show. */
  readonly label: string;
  /** The shortcut as the platform spells it. */
  readonly shortcutText: string | undefined;
  /** Whether its condition holds. */
  readonly isEnabled: boolean;
  /** Undefined for an item that has no check state. */
  readonly isChecked: boolean | undefined;
  /** The entries of its submenu. */
  readonly children: readonly MenuEntry[];
  /** Does what choosing the item does. Returns false if it is disabled. */
  activate(): boolean;
}

/** For `new Menu`. */
export interface MenuOptions {
  /** Whether `Mod` means Command. By default, true on Apple's systems. */
  readonly apple?: boolean;
  /** Told of each shortcut that two items have. By default a warning is logged. */
  readonly onClash?: (message: string) => void;
}

/** The state of items that keep their own, which outlasts a list of children being made again. */
const ownStates = new WeakMap<NestedMenuItem, Ref<boolean>>();

class Entry implements MenuEntry {
  readonly item: MenuItem;
  readonly shortcuts: readonly Shortcut[];
  readonly #written: NestedMenuItem;
  readonly #parent: Entry | undefined;
  readonly #children: ReadonlyRef<readonly Entry[]>;

  constructor([item, written]: ListedItem, parent: Entry | undefined, isApple: boolean) {
    const { children = [], checked, shortcut = [] } = item;
    this.item = item;
    this.#written = written;
    this.#parent = parent;
    this.shortcuts = [shortcut].flat().map((written) => new Shortcut(written, isApple));
    this.#children = computed(() =>
      listItems(typeof children === "function" ? children() : children, this.path || "at the top").map(
        (child) => new Entry(child, this, isApple),
      ),
    );
    if (typeof checked === "boolean" && !ownStates.has(written)) ownStates.set(written, ref(checked));
  }

  get label(): string {
    return this.item.label ?? "";
  }

  get path(): string {
    return this.#parent?.path ? `${this.#parent.path} › ${this.label}` : this.label;
  }

  get shortcutText(): string | undefined {
    return this.shortcuts[0]?.text;
  }

  get children(): readonly Entry[] {
    return this.#children.value;
  }

  get isEnabled(): boolean {
    const { condition = (): boolean => true, separator } = this.item;
    let isMet = false;
    guard(undefined, () => (isMet = typeof condition === "function" ? condition() : condition.value));
    return !separator && !!isMet && (this.#parent?.isEnabled ?? true);
  }

  get #state(): Ref<boolean> | undefined {
    return typeof this.item.checked === "object" ? this.item.checked : ownStates.get(this.#written);
  }

  get isChecked(): boolean | undefined {
    return typeof this.item.checked === "function" ? this.item.checked() : this.#state?.value;
  }

  activate(): boolean {
    return detached(() => {
      if (!this.isEnabled) return false;
      const checked = this.isChecked === false;
      if (this.#state) this.#state.value = checked;
      guard(undefined, () => this.item.callback?.(this.item, checked));
      return true;
    });
  }

  descendants(): Entry[] {
    return this.children.flatMap((child) => [child, ...child.descendants()]);
  }
}

/**
 * Menus from a nested description. Conditions and check states follow what they read.
 *
 * @example
 * const menu = new Menu([{ label: "Game", children: [{ label: "Save", shortcut: "Mod+S", callback: save }] }]);
 * addEventListener("keydown", (event) => menu.handleKey(event));
 */
export class Menu {
  readonly #top: Entry;
  readonly #all: ReadonlyRef<readonly Entry[]>;

  constructor(items: MenuItems | (() => MenuItems), options: MenuOptions = {}) {
    checkArgument("new Menu", "options", options, { onClash: "a function" });
    const { apple = isApple(), onClash = console.warn } = options;
    const reported = new Set<string>();
    const top = { children: items ?? null } as MenuItem;
    this.#top = new Entry([top, top], undefined, apple);
    this.#all = computed(() => {
      const all = this.#top.descendants();
      for (const clash of clashesIn(all))
        if (reported.size < reported.add(clash).size) detached(() => onClash(clash));
      return all;
    });
    detached(() => this.#all.value);
  }

  /** Its items, with their state as it is now. */
  get entries(): readonly MenuEntry[] {
    void this.#all.value;
    return this.#top.children;
  }

  /**
   * Activates the first enabled item that has this key as its shortcut, and keeps the event from going further.
   * Keys that a focused text field has a use for are left to it. Returns whether an item took the key.
   */
  handleKey(event: KeyPress): boolean {
    checkArgument("Menu.handleKey", "event", event, {
      key: "a string",
      composedPath: "a function",
      preventDefault: "a function",
      accept: "a function",
    });
    const page = event as Partial<KeyboardEvent> & { accept?(): void; isAccepted?: boolean };
    if (page.type === "keyup" || page.defaultPrevented || page.isAccepted || page.isComposing || !event.key)
      return false;
    const isTyping = typedKeys.has(event) || isTextField(page.composedPath?.()?.[0] ?? page.target);
    const entries = detached(() => this.#all.value).filter(({ shortcuts }) =>
      shortcuts.some((each) => each.matches(event) && !(isTyping && each.isForText)),
    );
    if (!entries.some((entry) => entry.activate())) return false;
    page.preventDefault?.();
    page.accept?.();
    return true;
  }
}

function clashesIn(entries: readonly Entry[]): string[] {
  const holders = new Map<string, Entry>();
  return entries.flatMap((entry) =>
    entry.shortcuts.flatMap(({ text }) => {
      const first = holders.get(text) ?? entry;
      holders.set(text, first);
      return first === entry
        ? []
        : [
            `The shortcut ${text} is on both "${first.path}" and "${entry.path}". The first that is enabled gets it. Change one.`,
          ];
    }),
  );
}

function isApple(): boolean {
  return /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? "");
}

function isTextField(target: unknown): boolean {
  const { tagName, type = "", isContentEditable } = (target ?? {}) as Partial<HTMLInputElement>;
  if (tagName === "INPUT") return !["button", "checkbox", "color", "radio", "range", "submit"].includes(type);
  return tagName === "TEXTAREA" || !!isContentEditable;
}
