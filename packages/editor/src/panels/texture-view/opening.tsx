import { Crop, Frame } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { ref, type Ref } from "#core/index.js";
import { IconButton } from "../../widgets/icon-button.tsx";
import { tracked } from "../../widgets/tracked.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import type { FieldModel } from "../inspector/field-model.ts";
import { textureSubjectOf } from "./subject.ts";

const openRows = new WeakMap<Workbench, Ref<FieldModel | undefined>>();

/** The inspector row that the texture view is open for. */
export function openRowOf(bench: Workbench): Ref<FieldModel | undefined> {
  const row = openRows.get(bench) ?? ref<FieldModel | undefined>(undefined);
  openRows.set(bench, row);
  return row;
}

export function buttonIdOf(row: FieldModel): string {
  return `${row.inputId}-texture-view`;
}

/** Opens and closes the texture view for a row. The view closes with the row, as when another node is selected. */
export const TextureViewButton = tracked(({ field }: { field: FieldModel }): ComponentChildren => {
  const openRow = openRowOf(field.bench);
  const kind = textureSubjectOf(field)?.kind;
  useLayoutEffect(
    () => () => {
      if (openRow.value === field) openRow.value = undefined;
    },
    [kind],
  );
  if (!kind) return undefined;
  const isOpen = openRow.value === field;
  const shared = {
    id: buttonIdOf(field),
    "aria-pressed": isOpen,
    "aria-describedby": `${field.inputId}-label`,
    onClick: () => (openRow.value = isOpen ? undefined : field),
  };
  if (field.info.kind === "texture") return <IconButton icon={Crop} label="Cut out a region" {...shared} />;
  const Icon = kind === "region" ? Crop : Frame;
  return (
    <button type="button" class="tm-button tm-under-field" {...shared}>
      <Icon size={13} aria-hidden="true" /> Edit {kind}
    </button>
  );
});
