import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Control } from "#core/controls/control.js";
import { parseYamlValue } from "#core/formats/yaml-value.js";
import * as builtIn from "#core/built-in-classes.js";
import type { Data } from "#core/properties/data.js";
import { Signal } from "#core/reactive/signal.js";
import type { Node } from "#core/tree/node.js";
import { connectSignal } from "../model/commands/scene-parts.ts";
import { ROOT_KEY, type NodeKey } from "../model/node-keys.ts";
import type { OpenScene } from "../model/open-scene.ts";
import { messageOf } from "../model/saving.ts";
import { Dialog, DialogButtons } from "../widgets/dialog.tsx";
import { showOverlay } from "../widgets/overlays.tsx";
import type { Workbench } from "../workbench/workbench.ts";
import { nodeChoices } from "./choices.tsx";

/** The methods of built-in classes that make sense with no arguments. */
const BUILT_IN_METHODS = ["nextPage", "previousPage", "grabFocus", "releaseFocus", "queueFree"];
const HOOKS =
  /^(?:constructor|on(?:EnterTree|Ready|Update|Draw|ExitTree|Process|Input|Measure|Place)|coerceProperty|validateProperty|getConfigurationWarnings)$/;

export function signalsOf(node: Node): string[] {
  const own = Object.keys(node).filter((name) => Reflect.get(node, name) instanceof Signal);
  return node instanceof Control ? [...own, "guiInput"] : own;
}

function methodsOf(node: Node): string[] {
  const names = new Set<string>();
  const isBuiltIn = (holder: object): boolean =>
    Object.values(builtIn).some((type) => type.prototype === holder);
  for (let holder: object = node; !isBuiltIn(holder); holder = Object.getPrototypeOf(holder) as object) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder)))
      if (typeof value === "function" && !HOOKS.test(name)) names.add(name);
  }
  return [...names, ...BUILT_IN_METHODS.filter((name) => name in node && !names.has(name))];
}

function ConnectDialog({
  bench,
  scene,
  from,
  close,
}: {
  bench: Workbench;
  scene: OpenScene;
  from: NodeKey;
  close(): void;
}): VNode {
  const signals = signalsOf(bench.nodeAt(from) as Node);
  const [values, setValues] = useState({
    signal: signals[0] ?? "",
    to: ROOT_KEY,
    method: "",
    args: "",
    once: false,
    deferred: false,
  });
  const [error, setError] = useState<string>();
  const methods = methodsOf(bench.nodeAt(values.to) as Node);
  const method = methods.includes(values.method) ? values.method : (methods[0] ?? "");
  const onChange =
    (name: keyof typeof values) =>
    ({ currentTarget }: { currentTarget: HTMLInputElement | HTMLSelectElement }) =>
      setValues({
        ...values,
        [name]:
          "checked" in currentTarget && currentTarget.type === "checkbox"
            ? currentTarget.checked
            : currentTarget.value,
      });
  function submit(): void {
    try {
      const args = parseYamlValue(`[${values.args}]`, "Extra arguments") as Data[];
      bench.editing.run("Connect signal", ({ transaction }) =>
        connectSignal(transaction, scene, { ...values, from, method, args }),
      );
      close();
    } catch (failure) {
      setError(messageOf(failure));
    }
  }
  const select = (
    label: string,
    name: "signal" | "to" | "method",
    value: string,
    options: readonly (readonly [string, string])[],
  ): VNode => (
    <label>
      {label}
      <select class="tm-input" aria-label={label} value={value} onChange={onChange(name)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
  return (
    <Dialog title={`Connect a signal of ${scene.plan(from).name}`} onCancel={close} onSubmit={submit}>
      <div class="tm-dialog-body">
        {select(
          "Signal",
          "signal",
          values.signal,
          signals.map((name) => [name, name]),
        )}
        {select(
          "To node",
          "to",
          values.to,
          nodeChoices(scene).map(({ value, label, detail }) => [
            value,
            detail ? `${detail}/${label}` : label,
          ]),
        )}
        {select(
          "Method",
          "method",
          method,
          methods.map((name) => [name, name]),
        )}
        <label>
          Extra arguments
          <input
            class="tm-input"
            placeholder="Optional, such as: 3, sword"
            value={values.args}
            onInput={onChange("args")}
          />
        </label>
        <label class="tm-check">
          <input type="checkbox" checked={values.once} onChange={onChange("once")} /> Only once
        </label>
        <label class="tm-check">
          <input type="checkbox" checked={values.deferred} onChange={onChange("deferred")} /> Deferred
        </label>
        {error && (
          <p class="tm-error-text" role="alert">
            {error}
          </p>
        )}
      </div>
      <DialogButtons action="Connect" onCancel={close} />
    </Dialog>
  );
}

export async function connect(bench: Workbench, from: NodeKey): Promise<void> {
  const { scene } = bench;
  if (scene)
    await showOverlay(bench, (close) => (
      <ConnectDialog bench={bench} scene={scene} from={from} close={() => close()} />
    ));
}
