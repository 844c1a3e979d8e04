import type { VNode } from "preact";
import type { Node } from "#core/index.js";
import { declaredInfo, type Data, type Slot } from "#core/inner/index.js";
import type { OpenScene } from "../../model/open-scene.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import type { Binding } from "../inspector/bindings.ts";
import { PropertyRow } from "../inspector/property-row.tsx";

interface ValueFieldProps {
  readonly bench: Workbench;
  readonly scene: OpenScene;
  readonly node: Node;
  readonly slot: Slot;
  /** In file spelling. */
  readonly data: Data;
  onChange(data: Data): void;
}

/** The inspector's own field for a property, for a value that is in no file yet. */
export function ValueField({ bench, scene, node, slot, data, onChange }: ValueFieldProps): VNode {
  const { property, name } = slot;
  const binding: Binding = {
    holder: node,
    value: bench.workspace.catalog.resources.read({
      data,
      property,
      name,
      owner: node.name,
      site: scene.file.top,
    }),
    data,
    isAuthored: false,
    rewrite: (_, rewrite) => onChange(rewrite(() => data) ?? null),
  };
  return (
    <PropertyRow
      bench={bench}
      info={{ ...declaredInfo(slot), label: "Value" }}
      property={property}
      bindings={[binding]}
    />
  );
}
