import { ChevronRight, EllipsisVertical, RotateCcw } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { Resource, type MenuItem, type PropertyInfo } from "#core/index.js";
import {
  declaredInfo,
  originOf,
  propertyInfo,
  SCHEMA,
  sharedOriginal,
  type AnyProperty,
  type Kind,
} from "#core/inner/index.js";
import { Boundary } from "../../widgets/boundary.tsx";
import { IconButton } from "../../widgets/icon-button.tsx";
import { showMenu } from "../../widgets/menu-popup.tsx";
import { tracked } from "../../widgets/tracked.ts";
import { useUniqueId } from "../../widgets/unique-id.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { TextureViewButton } from "../texture-view/opening.tsx";
import { ActionButton } from "./action-button.tsx";
import { innerBinding, type Binding } from "./bindings.ts";
import { FieldButtons } from "./field-buttons.tsx";
import { FieldControl } from "./field-control.tsx";
import { useFieldModel, type FieldModel } from "./field-model.ts";
import { moved, partsOf, rearrange, sizeOf } from "./fields/collections.ts";
import { DataRows } from "./fields/data/data-rows.tsx";
import { namedPart, shorthandKind } from "./fields/named-parts.ts";
import { scrub } from "./fields/number-field.tsx";
import { usePager } from "./pager.tsx";
import { SharedNote } from "./shared-note.tsx";

export interface PropertyRowProps {
  readonly bench: Workbench;
  readonly info: PropertyInfo;
  readonly property: AnyProperty;
  readonly bindings: readonly Binding[];
  /** More for the row's menu. */
  readonly items?: readonly MenuItem[] | undefined;
  /** Shown under the field. */
  readonly note?: string | undefined;
}

/** A value that no file holds can be seen but not edited. */
export function editable(info: PropertyInfo, property: AnyProperty): PropertyInfo {
  return { ...info, disabled: info.disabled || (!property.isStored && property.kind.name !== "action") };
}

const CollectionRows = tracked(({ field }: { field: FieldModel }): ComponentChildren => {
  const size = sizeOf(field);
  const { start, end, pager } = usePager(size);
  const itemsFor = (index: number): MenuItem[] => [
    {
      label: "Move up",
      condition: () => index > 0,
      callback: () => rearrange(field, "Move item", (entries) => moved(entries, index, index - 1)),
    },
    {
      label: "Move down",
      condition: () => index < size - 1,
      callback: () => rearrange(field, "Move item", (entries) => moved(entries, index, index + 1)),
    },
    {
      label: "Remove",
      callback: () => rearrange(field, "Remove item", (entries) => entries.toSpliced(index, 1)),
    },
  ];
  return (
    <>
      {partsOf(field, start, end).map(({ label, property, binding, index }) => {
        const info = {
          ...declaredInfo({ name: field.info.name, index: 0, property }),
          label,
          disabled: field.info.disabled,
        };
        return (
          <PropertyRow
            key={label}
            bench={field.bench}
            info={info}
            property={property}
            bindings={[binding]}
            items={index === undefined || info.disabled ? undefined : itemsFor(index)}
          />
        );
      })}
      {pager}
    </>
  );
});

const NamedPartRows = tracked(({ field, kind }: { field: FieldModel; kind: Kind }): ComponentChildren =>
  [...(kind.fields?.keys() ?? [])]
    .filter((name) => name !== kind.shorthand)
    .map((name) => <PropertyRow key={name} bench={field.bench} {...namedPart(field, kind, name)} />),
);

/** Rows open one level at a time, when asked, so a cycle of resources comes to an end. */
const ResourceRows = tracked(({ field }: { field: FieldModel }): ComponentChildren => {
  const { bench } = field;
  const resource = field.value as Resource;
  return (
    <>
      <SharedNote field={field} />
      {resource[SCHEMA].slots.map((slot) => {
        const info = editable(propertyInfo(resource, slot), slot.property);
        if (info.hidden) return undefined;
        if (info.kind === "action")
          return <ActionButton key={slot.name} bench={bench} info={info} hosts={[resource]} />;
        return (
          <PropertyRow
            key={slot.name}
            bench={bench}
            info={{ ...info, disabled: info.disabled || field.info.disabled }}
            property={slot.property}
            bindings={[innerBinding(bench, field.bindings[0] as Binding, slot)]}
          />
        );
      })}
    </>
  );
});

export const PropertyRow = tracked(
  ({ bench, info, property, bindings, items = [], note }: PropertyRowProps): VNode => {
    const inputId = useUniqueId();
    const field = useFieldModel(bench, { info, property, bindings, inputId });
    const [isOpen, setOpen] = useState(false);
    const { value, isMixed } = field;
    const isCollection = property.kind.item !== undefined;
    const isData = property.kind.name === "data";
    const parted = shorthandKind(property);
    const canOpen =
      !isMixed &&
      (isCollection
        ? bindings.length === 1 && sizeOf(field) > 0
        : isData
          ? typeof value === "object" && Object.keys(value ?? {}).length > 0
          : !!parted || (value instanceof Resource && !!originOf(sharedOriginal(value))?.description.type));
    const isAuthored = bindings.some((binding) => binding.isAuthored);
    const isNumber = info.kind === "int" || info.kind === "float";
    const revert = (): void => field.rewrite(() => () => undefined, `Revert ${info.label}`);
    const menu = [...(isAuthored ? [{ label: "Revert", callback: revert }] : []), ...items];
    const openMenu = (event: MouseEvent): unknown =>
      menu.length > 0 && showMenu(bench, event, "Property", menu);
    const about = { "aria-describedby": `${inputId}-label` };
    return (
      <>
        <div
          class={isAuthored ? "tm-property tm-authored" : "tm-property"}
          data-property={info.name}
          data-description={info.description}
        >
          <div class="tm-property-name" onContextMenu={openMenu}>
            {canOpen && (
              <IconButton
                icon={ChevronRight}
                class="tm-twisty"
                label={isOpen ? "Collapse" : "Expand"}
                aria-expanded={isOpen}
                {...about}
                onClick={() => setOpen(!isOpen)}
              />
            )}
            <label
              id={`${inputId}-label`}
              for={property.kind.parts ? undefined : inputId}
              class={isNumber && !info.disabled ? "tm-scrub" : undefined}
              title={[`${info.label} (${info.name})`, info.description].filter(Boolean).join("\n")}
              onPointerDown={(event) =>
                isNumber &&
                scrub(field, undefined, event, document.getElementById(inputId) as HTMLInputElement)
              }
              onClick={(event) => (isNumber || property.kind.target) && event.preventDefault()}
            >
              {info.label}
            </label>
            {items.length > 0 && (
              <IconButton
                icon={EllipsisVertical}
                class="tm-on-hover"
                label="Options"
                aria-haspopup="menu"
                {...about}
                onClick={openMenu}
              />
            )}
            {info.kind === "texture" && <TextureViewButton field={field} />}
            <FieldButtons field={field} />
            {isAuthored && (
              <IconButton icon={RotateCcw} class="tm-revert" label="Revert" {...about} onClick={revert} />
            )}
          </div>
          <Boundary>
            <FieldControl field={field} onCreated={() => setOpen(true)} />
          </Boundary>
          {(info.kind === "rect" || info.kind === "sides") && <TextureViewButton field={field} />}
          {note && <p class="tm-hint tm-property-note">{note}</p>}
        </div>
        {isOpen && canOpen && (
          <div class="tm-nested">
            {isCollection ? (
              <CollectionRows field={field} />
            ) : isData ? (
              <DataRows field={field} />
            ) : parted ? (
              <NamedPartRows field={field} kind={parted} />
            ) : (
              <ResourceRows field={field} />
            )}
          </div>
        )}
      </>
    );
  },
);
