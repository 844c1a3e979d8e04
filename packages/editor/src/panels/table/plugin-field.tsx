import type { VNode } from "preact";
import { propertyInfo } from "#core/properties/property-info.js";
import type { Slot } from "#core/properties/schema.js";
import type { Resource } from "#core/resources/resource.js";
import type { Node } from "#core/tree/node.js";
import { Dialog } from "../../widgets/dialog.tsx";
import { showOverlay } from "../../widgets/overlays.tsx";
import { tracked } from "../../widgets/tracked.ts";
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

/** Opens a cell in the field that a plugin has for it, and says whether there is one. */
export function showPluginField(bench: Workbench, id: string, resource: Resource, slot: Slot): boolean {
  const info = propertyInfo(resource, slot);
  if (!bench.extensions.fields.all.some((editor) => editor.matches(info, resource as unknown as Node)))
    return false;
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
