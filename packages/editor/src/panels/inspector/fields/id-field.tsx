import type { VNode } from "preact";
import { readRegistry } from "#core/inner/index.js";
import { pick } from "../../../widgets/picker.tsx";
import { FileThumbnail } from "../../../widgets/thumbnail.tsx";
import { tracked } from "../../../widgets/tracked.ts";
import type { FieldModel } from "../field-model.ts";

/** An id in a registry, chosen from a list that can be searched. */
export const IdField = tracked(({ field }: { field: FieldModel }): VNode => {
  const { bench } = field;
  const id = field.isMixed ? "" : String(field.value);
  async function choose(): Promise<void> {
    const file = await bench.workspace.prepare(field.property.kind.registry ?? "");
    if (file.error) throw file.error;
    const choices = [...readRegistry(file).entries.values()].map((entry) => ({
      value: entry.id,
      label: entry.id,
      icon: entry.path && <FileThumbnail bench={bench} path={entry.path} size={22} />,
    }));
    const chosen = await pick(bench, `Choose ${field.info.label}`, [
      ...choices,
      { value: "", label: "None" },
    ]);
    if (chosen) field.commit(chosen.value);
  }
  return (
    <button
      id={field.inputId}
      type="button"
      class="tm-input tm-reference"
      aria-haspopup="dialog"
      disabled={field.info.disabled}
      onClick={() => void bench.notices.attempt(choose)}
    >
      <span class={id ? "tm-row-name" : "tm-row-name tm-hint"}>
        {id || (field.isMixed ? "Mixed" : "None")}
      </span>
    </button>
  );
});
