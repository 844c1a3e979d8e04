import { declaredInfo, type AnyProperty, type Kind } from "#core/inner/index.js";
import { namedPartBinding } from "../bindings.ts";
import type { FieldModel, FieldSubject } from "../field-model.ts";

// A kind with a shorthand is edited part by part: the shorthand in the value's own row, and the rest in rows under it.

/** The spelling of a kind that is edited so. */
export function shorthandKind({ kind: { custom } }: AnyProperty): Kind | undefined {
  return custom?.isPlain && custom.spelling.kind.shorthand !== undefined ? custom.spelling.kind : undefined;
}

export function namedPart(field: FieldModel, kind: Kind, name: string): Omit<FieldSubject, "inputId"> {
  const property = kind.fields?.get(name) as AnyProperty;
  return {
    info: { ...declaredInfo({ name, index: 0, property }), disabled: field.info.disabled },
    property,
    bindings: field.bindings.map((whole) => namedPartBinding(whole, kind, name)),
  };
}
