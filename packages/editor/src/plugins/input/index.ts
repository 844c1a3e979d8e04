import { effect, ProjectSettings, ref, untracked } from "#core/index.js";
import type { Cleanup, Editor, Field } from "../../public.ts";
import {
  addStyles,
  button,
  freeName,
  replaceControls,
  nameInput,
  mountWindowField,
} from "../shared/floating-window.ts";
import { html } from "../shared/html.ts";
import styles from "./input-actions.css?inline";
import { listenForBinding } from "./listening.ts";

type Actions = ReadonlyMap<string, readonly string[]>;

const MOVEMENT: Actions = new Map(
  Object.entries({ left: "A", right: "D", up: "W", down: "S" }).map(([name, letter]) => {
    const way = name.charAt(0).toUpperCase() + name.slice(1);
    return [name, [`Key${letter}`, `Arrow${way}`, `GamepadLeftStick${way}`, `GamepadDpad${way}`]];
  }),
);

/** `GamepadLeftStickUp` becomes `Gamepad Left Stick Up`, and `KeyW` becomes `W`. */
const inWords = (binding: string): string =>
  binding.replace(/^(?:Key|Digit)/, "").replaceAll(/(?<=[a-z])(?=[A-Z\d])/g, " ");

function actionsWindow(body: HTMLElement, field: Field): Cleanup {
  const actions = (): Actions => field.value as Actions;
  const set = (name: string, bindings: readonly string[]): void =>
    field.commit(new Map(actions()).set(name, bindings));
  const listening = ref<{ readonly name: string; readonly ending: AbortController } | undefined>(undefined);
  const list = html("div", { className: "tm-action-list" });
  let added: string | undefined;

  async function bind(name: string): Promise<void> {
    const ending = new AbortController();
    listening.value?.ending.abort();
    listening.value = { name, ending };
    const binding = await listenForBinding(ending.signal);
    ending.abort();
    if (listening.value?.ending === ending) listening.value = undefined;
    const bindings = actions().get(name);
    if (binding && bindings && !bindings.includes(binding)) set(name, [...bindings, binding]);
  }

  function row([name, bindings]: [string, readonly string[]], index: number): HTMLElement {
    // The press of a click may have just renamed it.
    const nameNow = (): string => [...actions().keys()][index] ?? name;
    const chips = bindings.map((binding) =>
      button(
        `${inWords(binding)} ×`,
        () =>
          set(
            nameNow(),
            bindings.filter((other) => other !== binding),
          ),
        { className: "tm-chip", ariaLabel: `Remove ${binding} from ${name}` },
      ),
    );
    const ariaLabel = `Bind ${name}`;
    const adder =
      listening.value?.name === name
        ? button("Press a key or a button. Click elsewhere to cancel", () => {}, {
            className: "tm-chip tm-listening",
            ariaLabel,
          })
        : button("+ Bind", () => bind(nameNow()), { className: "tm-chip tm-adder", ariaLabel });
    const remove = (): void => field.commit(new Map([...actions()].filter(([other]) => other !== nameNow())));
    return html(
      "div",
      { role: "group", ariaLabel: name },
      nameInput(name, actions, (renamed) => field.commit(renamed)),
      html("div", { className: "tm-chips" }, ...chips, adder),
      button("×", remove, {
        className: "tm-icon-button",
        ariaLabel: `Remove ${name}`,
        title: "Remove the action",
      }),
    );
  }

  const movement = button("Add left, right, up and down", () =>
    field.commit(new Map([...actions(), ...[...MOVEMENT].filter(([name]) => !actions().has(name))])),
  );
  body.append(
    list,
    html(
      "div",
      { className: "tm-inline" },
      button("Add action", () => set((added = freeName("action", actions())), [])),
      movement,
    ),
  );
  const stop = effect(() => {
    const rows = [...actions()].map(row);
    movement.hidden = [...MOVEMENT.keys()].every((name) => actions().has(name));
    replaceControls(list, rows);
    const input = rows.find((each) => each.ariaLabel === added)?.querySelector("input");
    input?.focus();
    input?.select();
    added = undefined;
  });
  return () => (stop(), untracked(() => listening.value)?.ending.abort());
}

/** Edits the input actions of the project settings. A key or a button is bound by pressing it. */
export default function inputActionsField(editor: Editor): Cleanup {
  editor.addField({
    matches: ({ name, kind }, target) =>
      target instanceof ProjectSettings && name === "inputActions" && kind === "map",
    mount: (element, field) =>
      mountWindowField(element, field, "Input actions", (body) => actionsWindow(body, field)),
  });
  return addStyles(styles);
}
