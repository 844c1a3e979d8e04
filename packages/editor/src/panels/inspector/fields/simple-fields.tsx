import type { VNode } from "preact";
import { tracked } from "../../../widgets/tracked.ts";
import type { FieldModel } from "../field-model.ts";
import { IdField } from "./id-field.tsx";
import { TextInput } from "./text-input.tsx";

function commitEach(field: FieldModel, change: (value: unknown) => unknown): void {
  field.bench.notices.attempt(() => field.previewEach(change));
  field.commit();
}

export const BoolField = tracked(({ field }: { field: FieldModel }): VNode => (
  <input
    id={field.inputId}
    type="checkbox"
    checked={field.value === true && !field.isMixed}
    indeterminate={field.isMixed}
    disabled={field.info.disabled}
    onChange={({ currentTarget: { checked } }) => commitEach(field, () => checked)}
  />
));

export const ChoiceField = tracked(({ field }: { field: FieldModel }): VNode => {
  const scenes = (): string[] => field.bench.workspace.pathsOf("scene");
  const { choices = field.property.kind.isScenePath ? scenes() : [], disabled } = field.info;
  const value = field.isMixed ? "" : String(field.value);
  return (
    <select
      id={field.inputId}
      class="tm-input"
      value={value}
      disabled={disabled}
      onChange={({ currentTarget }) => commitEach(field, () => currentTarget.value)}
    >
      {!choices.includes(value) && (
        <option value={value} disabled>
          {field.isMixed ? "Mixed" : value}
        </option>
      )}
      {choices.map((choice) => (
        <option key={choice} value={choice}>
          {choice}
        </option>
      ))}
    </select>
  );
});

export const StringField = tracked(({ field }: { field: FieldModel }): VNode => {
  if (field.property.kind.registry) return <IdField field={field} />;
  if (field.info.choices ?? field.property.kind.isScenePath) return <ChoiceField field={field} />;
  // A one-line input would drop the line breaks of a text that has some.
  const isMultiline = field.property.options.multiline === true || String(field.value).includes("\n");
  return (
    <TextInput
      field={field}
      text={field.isMixed ? undefined : String(field.value)}
      isMultiline={isMultiline}
      apply={(text) => field.preview(text)}
    />
  );
});

export const FlagsField = tracked(({ field }: { field: FieldModel }): VNode => (
  <div class="tm-flags" role="group" aria-labelledby={`${field.inputId}-label`}>
    {field.info.choices?.map((choice) => {
      const count = field.bindings.filter(({ value }) => (value as string[]).includes(choice)).length;
      const toggle = (isOn: boolean) => (value: unknown) => [
        ...(value as string[]).filter((other) => other !== choice),
        ...(isOn ? [choice] : []),
      ];
      return (
        <label key={choice} class="tm-check">
          <input
            type="checkbox"
            checked={count === field.bindings.length}
            indeterminate={count > 0 && count < field.bindings.length}
            disabled={field.info.disabled}
            onChange={({ currentTarget }) => commitEach(field, toggle(currentTarget.checked))}
          />
          {choice}
        </label>
      );
    })}
  </div>
));
