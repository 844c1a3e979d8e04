import { didYouMean } from "../../properties/suggestion.ts";

/** A DOM `KeyboardEvent` or a tree's `KeyInput`. */
export interface KeyPress {
  readonly key: string;
  readonly code?: string;
  readonly ctrlKey?: boolean;
  readonly altKey?: boolean;
  readonly shiftKey?: boolean;
  readonly metaKey?: boolean;
}

type Modifier = "ctrlKey" | "altKey" | "shiftKey" | "metaKey";

/** In the order in which platforms show them. */
const MODIFIERS: readonly { flag: Modifier; names: readonly string[]; symbol: string }[] = [
  { flag: "ctrlKey", names: ["Ctrl", "Control"], symbol: "⌃" },
  { flag: "altKey", names: ["Alt", "Option"], symbol: "⌥" },
  { flag: "shiftKey", names: ["Shift"], symbol: "⇧" },
  { flag: "metaKey", names: ["Meta", "Cmd", "Command"], symbol: "⌘" },
];

const NAMED_KEYS =
  "Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown ArrowUp ArrowDown ArrowLeft ArrowRight Space".split(
    " ",
  );
const ALIASES = new Map(
  Object.entries({
    esc: "escape",
    del: "delete",
    plus: "+",
    up: "arrowup",
    down: "arrowdown",
    left: "arrowleft",
    right: "arrowright",
  }),
);
/** With a modifier, these still belong to a text field. */
const EDITING_KEYS = /^(?:[ACVXYZ]|Arrow.*|Backspace|Delete|Insert|Home|End)$/;

/** A key with modifiers, written like `Mod+Shift+N`. `Mod` is Command on Apple's systems and Control elsewhere. */
export class Shortcut {
  /** As the platform spells it, such as `Ctrl+Shift+N` or `⇧⌘N`. Equal shortcuts have equal text. */
  readonly text: string;
  readonly #key: string;
  readonly #held = new Set<Modifier>();

  constructor(written: string, isApple: boolean) {
    const parts = written.split(/\+(?=.)/).map((part) => part.trim());
    const refuse = (problem: string): never => {
      throw new TypeError(`The shortcut "${written}" ${problem} Write it like "Mod+Shift+N".`);
    };
    const last = (parts.pop() ?? "").toLowerCase();
    const key = ALIASES.get(last) ?? last;
    const isPlain = [...key].length === 1 || /^f(?:1?\d|2[0-4])$/.test(key);
    this.#key = isPlain
      ? key.toUpperCase()
      : (NAMED_KEYS.find((name) => name.toLowerCase() === key) ??
        refuse(`does not end with a key.${didYouMean(key, NAMED_KEYS)}`));
    for (const part of parts) {
      const name = part.toLowerCase() === "mod" ? (isApple ? "meta" : "ctrl") : part.toLowerCase();
      const modifier = MODIFIERS.find(({ names }) => names.some((other) => other.toLowerCase() === name));
      this.#held.add(modifier?.flag ?? refuse(`has an unknown modifier, "${part}".`));
    }
    const shown = MODIFIERS.filter(({ flag }) => this.#held.has(flag)).map(({ names, symbol }) =>
      isApple ? symbol : names[0],
    );
    this.text = [...shown, this.#key.replace("Arrow", "")].join(isApple ? "" : "+");
  }

  /** Whether someone who is typing would mean this for the text. */
  get isForText(): boolean {
    if (/^F\d+$/.test(this.#key)) return false;
    // Control with Alt is how AltGr types characters.
    const isCommand = this.#held.has("metaKey") || (this.#held.has("ctrlKey") && !this.#held.has("altKey"));
    return !isCommand || EDITING_KEYS.test(this.#key);
  }

  matches(press: KeyPress): boolean {
    const typed =
      press.key === " " ? "Space" : [...press.key].length === 1 ? press.key.toUpperCase() : press.key;
    // A symbol may need Shift on one keyboard and not on another.
    const ignoresShift = /^[^\p{L}\d]$/u.test(this.#key) && !this.#held.has("shiftKey");
    if (
      MODIFIERS.some(
        ({ flag }) => !!press[flag] !== this.#held.has(flag) && !(flag === "shiftKey" && ignoresShift),
      )
    )
      return false;
    // Where a layout or a modifier types something other than a Latin letter, the key's place counts.
    const place = /^[A-Z]$/.test(typed) ? undefined : /^(?:Key|Digit)(.)$/.exec(press.code ?? "")?.[1];
    return typed === this.#key || place === this.#key;
  }
}
