import type { VNode } from "preact";
import type { PropertyInfo } from "#core/index.js";
import { SCHEMA, type PropertyHost } from "#core/inner/index.js";
import { EditError } from "../../model/transaction.ts";
import type { Workbench } from "../../workbench/workbench.ts";

/** Runs an action on each of `hosts`. All that they edit, also after an `await`, is one undo step, or none if one throws. */
export async function runAction(
  bench: Workbench,
  hosts: readonly PropertyHost[],
  { name, label }: Pick<PropertyInfo, "name" | "label">,
): Promise<void> {
  const edit = bench.editing.begin(label);
  const showPreviews = bench.previews.suspend();
  bench.hangGuard.watch();
  try {
    for (const host of hosts) {
      const run: unknown = host[SCHEMA].byName.get(name)?.property.kind.run ?? Reflect.get(host, name);
      if (typeof run !== "function")
        throw new EditError(
          `${host.constructor.name} has no method "${name}" for its action. Add one: ${name}(edit) { … }.`,
        );
      // Not in a batch, so that the action reads back what it has just set.
      const result: unknown = run.call(host, edit.handle);
      if (result instanceof Promise) await result;
    }
    edit.commit();
  } finally {
    edit.cancel();
    showPreviews();
  }
}

export function ActionButton({
  bench,
  info,
  hosts,
}: {
  bench: Workbench;
  info: PropertyInfo;
  hosts: readonly PropertyHost[];
}): VNode {
  return (
    <button
      type="button"
      class="tm-button tm-action"
      title={info.description}
      disabled={info.disabled}
      onClick={() => bench.notices.attempt(() => runAction(bench, hosts, info))}
    >
      {info.label}
    </button>
  );
}
