import { Plus } from "lucide-preact";
import type { FunctionComponent, VNode } from "preact";
import type { Node } from "#core/index.js";
import type { Kind, KindName } from "#core/inner/index.js";
import { Mounted } from "../../widgets/boundary.tsx";
import { IconButton } from "../../widgets/icon-button.tsx";
import { tracked } from "../../widgets/tracked.ts";
import { useFieldModel, type FieldModel } from "./field-model.ts";
import { rearrange, sizeOf } from "./fields/collections.ts";
import { ColorField } from "./fields/color-field.tsx";
import { DataField } from "./fields/data/data-value.tsx";
import { namedPart, shorthandKind } from "./fields/named-parts.ts";
import { NodeField } from "./fields/node-field.tsx";
import { NumberField, VectorField } from "./fields/number-field.tsx";
import { ResourceField } from "./fields/resource-field.tsx";
import { BoolField, ChoiceField, FlagsField, StringField } from "./fields/simple-fields.tsx";
import { SpellingField } from "./fields/spelling-field.tsx";

export interface FieldProps {
  readonly field: FieldModel;
  /** Something has been added that has rows of its own to show. */
  readonly onCreated: () => void;
}

const CollectionField = tracked(({ field, onCreated }: FieldProps): VNode => {
  const size = sizeOf(field);
  const [one, many] = field.property.kind.key ? ["entry", "entries"] : ["item", "items"];
  function add(): void {
    rearrange(field, `Add ${one}`, (entries, created) => [...entries, created()]);
    onCreated();
  }
  return (
    <div class="tm-inline" role="group" aria-labelledby={`${field.inputId}-label`}>
      <span class="tm-row-name tm-hint">
        {field.isMixed ? "Mixed" : `${size} ${size === 1 ? one : many}`}
      </span>
      <IconButton icon={Plus} label={`Add ${one}`} disabled={field.info.disabled} onClick={add} />
    </div>
  );
});

const ShorthandField = tracked(({ field, kind }: { field: FieldModel; kind: Kind }): VNode => {
  const part = namedPart(field, kind, kind.shorthand as string);
  return <StringField field={useFieldModel(field.bench, { ...part, inputId: field.inputId })} />;
});

function CustomField({ field }: FieldProps): VNode {
  const kind = shorthandKind(field.property);
  return kind ? <ShorthandField field={field} kind={kind} /> : <SpellingField field={field} />;
}

/** The field for each kind of property. */
const FIELDS: Readonly<Record<Exclude<KindName, "action" | "record">, FunctionComponent<FieldProps>>> = {
  bool: BoolField,
  int: NumberField,
  float: NumberField,
  string: StringField,
  enum: ChoiceField,
  flags: FlagsField,
  color: ColorField,
  vec2: VectorField,
  vec3: VectorField,
  vec4: VectorField,
  rect: VectorField,
  sides: VectorField,
  texture: ResourceField,
  resource: ResourceField,
  scene: ResourceField,
  node: NodeField,
  array: CollectionField,
  map: CollectionField,
  data: DataField,
  custom: CustomField,
};

/** A plugin's field, if one matches, or else the editor's own. */
export const FieldControl = tracked((props: FieldProps): VNode => {
  const { field } = props;
  const custom = field.bench.extensions.fields.all.findLast((editor) =>
    editor.matches(field.info, field.bindings[0]?.holder as Node),
  );
  if (custom)
    return <Mounted owner={custom} class="tm-inline" mount={(element) => custom.mount(element, field)} />;
  const Field = FIELDS[field.property.kind.name as keyof typeof FIELDS];
  return <Field {...props} />;
});
