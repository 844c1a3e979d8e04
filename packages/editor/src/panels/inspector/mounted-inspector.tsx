import type { ComponentChildren, VNode } from "preact";
import { Resource } from "#core/index.js";
import {
  checkValue,
  declaredInfo,
  detached,
  originOf,
  sharedOriginal,
  type AnyProperty,
  type Data,
  type PropertyHost,
} from "#core/inner/index.js";
import { renderInto } from "../../widgets/boundary.tsx";
import { tracked } from "../../widgets/tracked.ts";
import type { ValueField } from "../../workbench/extension-points.ts";
import type { Mounts } from "../../workbench/extensions.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import type { Binding } from "./bindings.ts";
import { editable, PropertyRow } from "./property-row.tsx";
import { PropertySections } from "./property-sections.tsx";

/** How the file that has a resource refers to it. */
function spellingOf(value: unknown): Data | undefined {
  const resource = value instanceof Resource ? sharedOriginal(value) : undefined;
  const data = resource && originOf(resource)?.data;
  return resource?.resourcePath ?? (data?.id === undefined ? data : { ref: data.id });
}

/** The fields work on file spelling, so a plugin's value is spelled for them, and read back for the plugin. */
function valueBinding(bench: Workbench, field: ValueField, holder: Resource): Binding {
  const property = field.property as unknown as AnyProperty;
  const current = (): unknown => checkValue(property, field.get(), () => `The value of "${field.label}"`);
  const [value, isAuthored] = [current(), field.isSet?.() ?? false];
  return {
    holder,
    value,
    data: isAuthored ? spellingOf(value) : undefined,
    isAuthored,
    rewrite(edit, rewrite) {
      const data = rewrite(() => edit.spell(property, current(), holder));
      if (data === undefined) return field.reset?.(edit.unrecorded);
      const site = edit.transaction.origin.file.top;
      const read = bench.workspace.catalog.resources.read({
        data,
        site,
        property,
        name: field.label,
        owner: "",
      });
      field.set(read ?? property.defaultValue, edit.unrecorded);
    },
  };
}

const ValueRow = tracked(
  ({ bench, field, holder }: { bench: Workbench; field: ValueField; holder: Resource }): VNode => {
    const property = field.property as unknown as AnyProperty;
    const info = { ...declaredInfo({ name: field.label, index: 0, property }), label: field.label };
    return (
      <PropertyRow
        bench={bench}
        info={editable(info, property)}
        property={property}
        bindings={[valueBinding(bench, field, holder)]}
      />
    );
  },
);

const Sections = tracked(
  ({
    bench,
    targetOf,
    names,
  }: {
    bench: Workbench;
    targetOf(): PropertyHost | undefined;
    names: readonly string[] | undefined;
  }): ComponentChildren => {
    // An edit may have replaced the target.
    void bench.workspace.catalog;
    const target = targetOf();
    return target && <PropertySections bench={bench} hosts={[target]} query="" names={names} />;
  },
);

/** The inspector's rows, for the elements of plugins. */
export function mountedInspector(bench: Workbench): Pick<Mounts, "mountField" | "mountInspector"> {
  const holder = detached(() => new Resource());
  return {
    mountField: (element, field) =>
      renderInto(element, <ValueRow bench={bench} field={field} holder={holder} />),
    mountInspector: (element, targetOf, names) =>
      renderInto(element, <Sections bench={bench} targetOf={targetOf} names={names} />),
  };
}
