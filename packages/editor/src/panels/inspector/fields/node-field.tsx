import type { VNode } from "preact";
import type { Node } from "#core/index.js";
import type { Class } from "#core/inner/index.js";
import { ClassIcon } from "../../../widgets/class-icon.tsx";
import { carries, NODE_DRAG } from "../../../widgets/dragging.ts";
import { pick } from "../../../widgets/picker.tsx";
import { tracked } from "../../../widgets/tracked.ts";
import { nodeChoices } from "../../choices.tsx";
import type { FieldModel } from "../field-model.ts";

export const NodeField = tracked(({ field }: { field: FieldModel }): VNode => {
  const { bench } = field;
  const node = field.isMixed ? null : (field.value as Node | null);
  const set = (key: string | undefined): void =>
    bench.notices.attempt(() => field.commit(bench.nodeAt(key ?? "") ?? null));
  async function choose(): Promise<void> {
    const choices = bench.scene ? nodeChoices(bench.scene, field.property.kind.target) : [];
    const chosen = await pick(bench, `Choose a node for ${field.info.label}`, [
      ...choices,
      { value: "", label: "None" },
    ]);
    if (chosen) set(chosen.value);
  }
  return (
    <button
      id={field.inputId}
      type="button"
      class="tm-input tm-reference"
      disabled={field.info.disabled}
      onClick={() => void choose()}
      onDragOver={(event) => carries(event, NODE_DRAG) && event.preventDefault()}
      onDrop={(event) => set((JSON.parse(event.dataTransfer?.getData(NODE_DRAG) || "[]") as string[])[0])}
    >
      {node && <ClassIcon type={node.constructor as Class} />}
      <span class={node ? "tm-row-name" : "tm-row-name tm-hint"}>
        {node?.name ?? (field.isMixed ? "Mixed" : "None")}
      </span>
    </button>
  );
});
