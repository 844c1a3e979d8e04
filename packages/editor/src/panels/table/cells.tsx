import { Check } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { Texture2D } from "#core/index.js";
import { SCHEMA } from "#core/inner/index.js";
import type { Column } from "../../model/registry/sheet.ts";
import { TextureThumbnail } from "../../widgets/thumbnail.tsx";
import { tracked } from "../../widgets/tracked.ts";
import type { Table } from "../../workbench/table.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { PluginCell, pluginFieldFor } from "./plugin-field.tsx";

export function widthOf({ label, property: { kind } }: Column): number {
  const widths: Record<string, number | undefined> = { bool: 90, int: 90, float: 90, enum: 120, color: 130 };
  // With room in the heading for the marks of sorting and of the index.
  return Math.max(widths[kind.name] ?? 180, Math.min(240, 7 * label.length + 44));
}

export const CellValue = tracked(
  ({
    bench,
    table,
    id,
    column: { name },
  }: {
    bench: Workbench;
    table: Table;
    id: string;
    column: Column;
  }): ComponentChildren => {
    const resource = table.sheet.resourceOf(id);
    const slot = resource?.[SCHEMA].byName.get(name);
    if (!resource || !slot) return undefined;
    const editor = pluginFieldFor(bench, resource, slot);
    if (editor?.mountCell) return <PluginCell editor={editor} resource={resource} slot={slot} />;
    const { kind } = slot.property;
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
