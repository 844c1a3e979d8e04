import { Check } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { propertyInfo } from "#core/properties/property-info.js";
import { SCHEMA, type Slot } from "#core/properties/schema.js";
import type { Resource } from "#core/resources/resource.js";
import { Texture2D } from "#core/resources/texture-2d.js";
import type { Column } from "../../model/registry/sheet.ts";
import { TextureThumbnail } from "../../widgets/thumbnail.tsx";
import { tracked } from "../../widgets/tracked.ts";
import { useUniqueId } from "../../widgets/unique-id.ts";
import type { Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { propertyBinding } from "../inspector/bindings.ts";
import { FieldControl } from "../inspector/field-control.tsx";
import { useFieldModel } from "../inspector/field-model.ts";
import { editable } from "../inspector/property-row.tsx";

export function widthOf({ label, property: { kind } }: Column): number {
  const widths: Record<string, number | undefined> = { bool: 90, int: 90, float: 90, enum: 120, color: 130 };
  // With room in the heading for the marks of sorting and of the index.
  return Math.max(widths[kind.name] ?? 180, Math.min(240, 7 * label.length + 44));
}

export const CellValue = tracked(
  ({ table, id, column: { name } }: { table: Table; id: string; column: Column }): ComponentChildren => {
    const resource = table.sheet.resourceOf(id);
    const kind = resource?.[SCHEMA].byName.get(name)?.property.kind;
    if (!resource || !kind) return undefined;
    const value: unknown = Reflect.get(resource, name);
    const text = table.sheet.textOf(id, name);
    if (kind.name === "bool") return value ? <Check size={14} aria-label="Yes" /> : undefined;
    return (
      <>
        {value instanceof Texture2D && <TextureThumbnail texture={value} size={22} />}
        {kind.name === "color" && <span class="tm-cell-swatch" style={{ background: text }} />}
        <span class={typeof value === "number" ? "tm-row-name tm-cell-number" : "tm-row-name"}>
          {kind.target ? text.replace(/^[^{]*\//, "") : text}
        </span>
      </>
    );
  },
);

/** The inspector's own field, in a cell. `typed` is the key that began the edit, if one did. */
export const CellField = tracked(
  ({
    bench,
    resource,
    slot,
    typed,
  }: {
    bench: Workbench;
    resource: Resource;
    slot: Slot;
    typed: string;
  }): VNode => {
    const [element, inputId] = [useRef<HTMLDivElement>(null), useUniqueId()];
    const info = editable(propertyInfo(resource, slot), slot.property);
    const field = useFieldModel(bench, {
      info,
      property: slot.property,
      bindings: [propertyBinding(bench, resource, slot)],
      inputId,
    });
    useLayoutEffect(() => {
      const control =
        element.current?.querySelector<HTMLElement>(`[id="${inputId}"]:not(label)`) ??
        element.current?.querySelector<HTMLElement>("input, select, button");
      control?.focus();
      if (control instanceof HTMLButtonElement) control.click();
      if (!(control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement)) return;
      if (typed === "") return control.select();
      control.value = typed;
      control.dispatchEvent(new Event("input", { bubbles: true }));
    }, []);
    return (
      <div ref={element} class="tm-cell-field">
        <label id={`${inputId}-label`} for={inputId} class="tm-unseen">
          {info.label}
        </label>
        <FieldControl field={field} onCreated={() => {}} />
      </div>
    );
  },
);
