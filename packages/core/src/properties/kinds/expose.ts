import { refuseArgument, checkArgument } from "../../reactive/arguments.ts";
import type { PropertyHost } from "../property-host.ts";
import { declareProperty, type Class, type Property, type PropertyOptions } from "../property.ts";
import { schemaOf } from "../schema.ts";
import { didYouMean } from "../suggestion.ts";

export interface ExposeOptions extends Omit<PropertyOptions, "readOnly" | "stored"> {
  /** The name of the field that holds the child. */
  readonly of: string;
}

/**
 * Shows a property of a child made in code as the class's own, with the same kind and range.
 *
 * @example
 * class Card extends PanelContainer.exporting({ title: prop.expose(Label, "text", { of: "heading" }) }) {
 *   readonly heading = this.addChild(new Label(), { internal: true });
 * }
 */
export function expose<Child extends PropertyHost, Name extends keyof Child & string>(
  type: Class<Child>,
  name: Name,
  options: ExposeOptions,
): Property<Child[Name]> {
  if (!(typeof type === "function" && "exporting" in type))
    refuseArgument("prop.expose", "type", type, "a class of node");
  checkArgument("prop.expose", "name", name, "a string");
  const { byName } = schemaOf(type);
  const inner = byName.get(name)?.property;
  if (!inner || inner.kind.name === "action") {
    throw new TypeError(
      `prop.expose: ${type.name} exports no value "${name}".${didYouMean(name, byName.keys())}`,
    );
  }
  if (typeof options?.of !== "string") {
    throw new TypeError(
      `prop.expose needs the field that holds the child: prop.expose(${type.name}, "${name}", { of: "field" }).`,
    );
  }
  const { of: field, ...own } = options;
  const merged = { ...inner.options, label: undefined, group: undefined, formerly: undefined, ...own };
  return declareProperty(inner.kind, inner.defaultValue, merged, { field, name });
}
