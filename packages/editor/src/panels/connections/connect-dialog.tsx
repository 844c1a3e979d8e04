import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { CanvasItem, type Node, type Resource } from "#core/index.js";
import { isRecord, parseYamlValue, type Data, type Slot } from "#core/inner/index.js";
import { connectSignal, type NewConnection } from "../../model/commands/scene-parts.ts";
import { ROOT_KEY, type NodeKey } from "../../model/node-keys.ts";
import type { OpenScene } from "../../model/open-scene.ts";
import { messageOf } from "../../model/saving.ts";
import { EditError } from "../../model/transaction.ts";
import { Dialog, DialogButtons } from "../../widgets/dialog.tsx";
import { showOverlay } from "../../widgets/overlays.tsx";
import type { Workbench } from "../../workbench/workbench.ts";
import { nodeChoices } from "../choices.tsx";
import { changeableSlotsOf, methodsOf, signalsOf } from "./members.ts";
import { ValueField } from "./value-field.tsx";

const ACTIONS = {
  call: "Call a method",
  show: "Show it",
  hide: "Hide it",
  flip: "Show or hide it, in turn",
  set: "Set a property",
  follow: "Set a property to the signal's value",
  toggle: "Toggle a property",
} as const;

type Action = keyof typeof ACTIONS;
type Option = readonly [value: string, text: string];

const SHOWING: Partial<Record<Action, Partial<NewConnection>>> = {
  show: { set: "visible", value: true },
  hide: { set: "visible", value: false },
  flip: { toggle: "visible" },
};

function Select({
  label,
  value,
  options,
  onChange,
}: {
  label: string;
  value: string;
  options: readonly Option[];
  onChange(value: string): void;
}): VNode {
  return (
    <label>
      {label}
      <select
        class="tm-input"
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => onChange(currentTarget.value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

const plainly = (names: readonly string[]): Option[] => names.map((name) => [name, name]);

/** A new connection starts from the value that the node has now. */
function currentData(node: Node, { name, property }: Slot): Data {
  return property.kind.write(Reflect.get(node, name), {
    reference: (target) => (target as Resource).resourcePath,
  });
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
  const [form, setForm] = useState({
    signal: signals[0] ?? "",
    to: ROOT_KEY,
    action: "call" as Action,
    member: "",
    args: "",
    once: false,
    deferred: false,
  });
  // A field commits as Enter submits the form, before any render.
  const values = useRef(new Map<Slot | undefined, Data>());
  const [error, setError] = useState<string>();
  const update = (changes: Partial<typeof form>): void => (
    setForm((old) => ({ ...old, ...changes })),
    setError(undefined)
  );
  const target = bench.nodeAt(form.to) as Node;
  const actions = (Object.entries(ACTIONS) as [Action, string][]).filter(
    ([name]) => target instanceof CanvasItem || !SHOWING[name],
  );
  const action = actions.some(([name]) => name === form.action) ? form.action : "call";
  const slots = changeableSlotsOf(target, action === "toggle" ? "toggle" : "set");
  const members = action === "call" ? methodsOf(target) : slots.map(({ name }) => name);
  const member = members.includes(form.member) ? form.member : members[0];
  const slot = slots.find(({ name }) => name === member);
  const valueNow = (): Data =>
    slot ? (values.current.has(slot) ? (values.current.get(slot) as Data) : currentData(target, slot)) : null;

  function chosen(): Partial<NewConnection> {
    if (SHOWING[action]) return SHOWING[action];
    if (member === undefined)
      throw new EditError(`${target.name} has no such property. Choose another node.`);
    if (action === "call")
      return { method: member, args: parseYamlValue(`[${form.args}]`, "Extra arguments") as Data[] };
    if (action === "set" && slot?.property.kind.holdsResources && isRecord(valueNow()))
      throw new EditError("A connection takes a resource from a file. Choose a file for the value.");
    return action === "toggle"
      ? { toggle: member }
      : { set: member, value: action === "set" ? valueNow() : undefined };
  }
  function submit(): void {
    try {
      const { signal, to, once, deferred } = form;
      const connection = { from, signal, to, once, deferred, ...chosen() };
      bench.editing.run("Connect signal", ({ transaction }) => connectSignal(transaction, scene, connection));
      close();
    } catch (failure) {
      setError(messageOf(failure));
    }
  }
  const check = (label: string, name: "once" | "deferred"): VNode => (
    <label class="tm-check">
      <input
        type="checkbox"
        checked={form[name]}
        onChange={({ currentTarget }) => update({ [name]: currentTarget.checked })}
      />{" "}
      {label}
    </label>
  );
  const nodes = nodeChoices(scene).map(({ value, label, detail }): Option => [
    value,
    detail ? `${detail}/${label}` : label,
  ]);
  return (
    <Dialog title={`Connect a signal of ${scene.plan(from).name}`} onCancel={close} onSubmit={submit}>
      <div class="tm-dialog-body">
        <Select
          label="Signal"
          value={form.signal}
          options={plainly(signals)}
          onChange={(signal) => update({ signal })}
        />
        <Select label="To node" value={form.to} options={nodes} onChange={(to) => update({ to })} />
        <Select
          label="Action"
          value={action}
          options={actions}
          onChange={(name) => update({ action: name as Action })}
        />
        {!SHOWING[action] && (
          <Select
            label={action === "call" ? "Method" : "Property"}
            value={member ?? ""}
            options={plainly(members)}
            onChange={(name) => update({ member: name })}
          />
        )}
        {action === "call" && (
          <label>
            Extra arguments
            <input
              class="tm-input"
              placeholder="Optional, such as: 3, sword"
              value={form.args}
              onInput={({ currentTarget }) => update({ args: currentTarget.value })}
            />
          </label>
        )}
        {action === "set" && slot && (
          <ValueField
            key={`${form.to} ${slot.name}`}
            bench={bench}
            scene={scene}
            node={target}
            slot={slot}
            data={valueNow()}
            onChange={(data) => (values.current.set(slot, data), update({}))}
          />
        )}
        {check("Only once", "once")}
        {check("Deferred", "deferred")}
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
