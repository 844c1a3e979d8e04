import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Resource } from "#core/index.js";
import { propertyInfo, type Slot } from "#core/inner/index.js";
import { Mounted } from "../../widgets/boundary.tsx";
import { Dialog } from "../../widgets/dialog.tsx";
import { showOverlay } from "../../widgets/overlays.tsx";
import { tracked } from "../../widgets/tracked.ts";
import type { FieldEditor } from "../../workbench/api.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { propertyBinding } from "../inspector/bindings.ts";
import { editable, PropertyRow } from "../inspector/property-row.tsx";

const Row = tracked(
  ({ bench, resource, slot }: { bench: Workbench; resource: Resource; slot: Slot }): VNode => (
    <PropertyRow
      bench={bench}
      info={editable(propertyInfo(resource, slot), slot.property)}
      property={slot.property}
      bindings={[propertyBinding(bench, resource, slot)]}
    />
  ),
);

export function pluginFieldFor(bench: Workbench, resource: Resource, slot: Slot): FieldEditor | undefined {
  return bench.extensions.fields.all.findLast((editor) =>
    editor.matches(propertyInfo(resource, slot), resource),
  );
}

/** A value as a plugin's field draws it in a cell. */
export function PluginCell({
  editor,
  resource,
  slot,
}: {
  editor: FieldEditor;
  resource: Resource;
  slot: Slot;
}): VNode {
  const cell = useMemo(
    () => ({
      get info() {
        return propertyInfo(resource, slot);
      },
      get value(): unknown {
        return Reflect.get(resource, slot.name);
      },
    }),
    [editor, resource, slot],
  );
  return (
    <Mounted
      owner={cell}
      class="tm-inline tm-spacer"
      mount={(element) => editor.mountCell?.(element, cell)}
    />
  );
}

/** Opens a cell in the field that a plugin has for it, and says whether there is one. */
export function showPluginField(bench: Workbench, id: string, resource: Resource, slot: Slot): boolean {
  if (!pluginFieldFor(bench, resource, slot)) return false;
  void showOverlay(bench, (close) => (
    <Dialog title={id} onCancel={() => close()} onSubmit={() => close()}>
      <div class="tm-dialog-body">
        <Row bench={bench} resource={resource} slot={slot} />
      </div>
      <div class="tm-dialog-buttons">
        <button type="submit" class="tm-button tm-primary">
          Done
        </button>
      </div>
    </Dialog>
  ));
  return true;
}
