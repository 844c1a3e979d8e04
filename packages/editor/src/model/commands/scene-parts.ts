import { addressOf, encodeKey, isList, isNameTaken, within, type Data } from "#core/inner/index.js";
import type { NodeKey } from "../node-keys.ts";
import type { OpenScene } from "../open-scene.ts";
import { EditError, type Transaction } from "../transaction.ts";
import { updateAt, writeAt } from "./writing.ts";

export interface NewConnection {
  readonly from: NodeKey;
  readonly signal: string;
  readonly to: NodeKey;
  /** One of these three: a method to call with `args`, a property to set to `value`, or a property to toggle. */
  readonly method?: string;
  readonly set?: string;
  readonly toggle?: string;
  readonly args?: readonly Data[] | undefined;
  /** Without one, the property gets the signal's first value. */
  readonly value?: Data | undefined;
  readonly once?: boolean;
  readonly deferred?: boolean;
}

/** Why the root cannot have an exposed property of this name, if it cannot. */
export function whyNotExposable(scene: OpenScene, name: string): string | undefined {
  const { type, typeName, scene: parts } = scene.root;
  if (!/^[\p{L}_$][\p{L}\d_$]*$/u.test(name)) return "Use letters and digits only, as in a variable's name.";
  return isNameTaken(type, name) || parts?.exposed.has(name)
    ? `The root, a ${typeName}, already has "${name}". Choose another name.`
    : undefined;
}

export function exposeProperty(
  transaction: Transaction,
  scene: OpenScene,
  key: NodeKey,
  property: string,
  name: string,
): void {
  const problem = whyNotExposable(scene, name);
  if (problem) throw new EditError(problem);
  writeAt(transaction, within(scene.file.top, "expose", encodeKey(name)), {
    node: addressOf(scene.root, scene.route(key)),
    prop: property,
  });
}

/** Makes a node the slot of that name or, without a node, removes the slot. */
export function setSlot(
  transaction: Transaction,
  scene: OpenScene,
  name: string,
  key: NodeKey | undefined,
): void {
  writeAt(
    transaction,
    within(scene.file.top, "slots", encodeKey(name)),
    key === undefined ? undefined : addressOf(scene.root, scene.route(key)),
  );
}

export function connectSignal(
  transaction: Transaction,
  scene: OpenScene,
  { from, signal, to, method, args, set, value, toggle, once, deferred }: NewConnection,
): void {
  const address = (key: NodeKey): string => addressOf(scene.root, scene.route(key));
  const entry = {
    from: address(from),
    signal,
    to: address(to),
    method,
    args: args?.length ? args : undefined,
    set,
    value,
    toggle,
    once: once || undefined,
    deferred: deferred || undefined,
  };
  updateAt(transaction, within(scene.file.top, "connections"), (list) => {
    if (list !== undefined && list !== null && !isList(list))
      throw new EditError("The scene's connections are not a list. Mend that in the text first.");
    return [...(list ?? []), entry];
  });
}
