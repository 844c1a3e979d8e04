import type { VNode } from "preact";
import type { Resource } from "#core/index.js";
import { cellData, cellText } from "../../../model/registry/cell-text.ts";
import { tracked } from "../../../widgets/tracked.ts";
import type { FieldModel } from "../field-model.ts";
import { TextInput } from "./text-input.tsx";

/** For a user's kind that has no field of its own: the value as a file spells it. */
export const SpellingField = tracked(({ field }: { field: FieldModel }): VNode => {
  const { property, info, value } = field;
  const reference = (target: object): string | null => (target as Partial<Resource>).resourcePath ?? null;
  const data = field.bindings[0]?.data ?? property.kind.write(value, { reference });
  return (
    <TextInput
      field={field}
      text={field.isMixed ? undefined : cellText(property, data)}
      apply={(text) => field.previewSpelling(cellData(property, info.label, text))}
    />
  );
});
