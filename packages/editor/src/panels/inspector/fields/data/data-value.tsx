import { Braces, Brackets, CircleSlash, Hash, Plus, ToggleLeft, Type, type LucideIcon } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { MenuItem } from "#core/index.js";
import type { Data } from "#core/inner/index.js";
import { IconButton } from "../../../../widgets/icon-button.tsx";
import { showMenu } from "../../../../widgets/menu-popup.tsx";
import { tracked } from "../../../../widgets/tracked.ts";
import type { FieldProps } from "../../field-control.tsx";
import { calculate } from "../arithmetic.ts";
import { TextInput } from "../text-input.tsx";
import { DataTree, type Column } from "./data-tree.ts";
import { entriesIn, typeOf, type DataType, type Place } from "./entries.ts";

const ICONS: Readonly<Record<DataType, LucideIcon>> = {
  Text: Type,
  Number: Hash,
  Boolean: ToggleLeft,
  Null: CircleSlash,
  List: Brackets,
  Map: Braces,
};

export interface PartProps {
  readonly tree: DataTree;
  readonly place: Place;
  readonly data: Data;
  /** What a screen reader calls it, such as `drops[0].name`. */
  readonly name: string;
}

function numberIn(text: string, name: string): number {
  const number = calculate(text);
  if (number !== undefined && Number.isFinite(number)) return number + 0;
  throw new Error(`${name} cannot be "${text}": expected a number. For text, change its type first.`);
}

function ValueInput({ tree, place, data, name, onAdded }: PartProps & { onAdded?: () => void }): VNode {
  const { field } = tree;
  const { disabled } = field.info;
  const id = tree.idOf(place, "value");
  const attributes = { id, "aria-label": place.length > 0 ? `Value of ${name}` : undefined };
  if (typeof data === "string" || typeof data === "number")
    return (
      <TextInput
        field={field}
        text={String(data)}
        // A one-line input would drop the line breaks of a text that has some.
        isMultiline={String(data).includes("\n")}
        attributes={attributes}
        apply={(text) => tree.preview(place, () => (typeof data === "string" ? text : numberIn(text, name)))}
      />
    );
  if (typeof data === "boolean")
    return (
      <span class="tm-data-summary">
        <input
          {...attributes}
          type="checkbox"
          checked={data}
          disabled={disabled}
          onChange={({ currentTarget: { checked } }) => tree.edit(`Set ${name}`, place, () => checked)}
        />
      </span>
    );
  if (data === null) return <span class="tm-data-summary tm-hint">null</span>;
  const size = entriesIn(data).length;
  const [one, many] = typeOf(data) === "Map" ? ["entry", "entries"] : ["item", "items"];
  return (
    <>
      <span class="tm-data-summary tm-hint">{`${size} ${size === 1 ? one : many}`}</span>
      <IconButton
        icon={Plus}
        // The label of the property must not press it.
        id={place.length > 0 ? id : tree.idOf(place, "key")}
        label={`Add ${one} to ${name}`}
        disabled={disabled}
        onClick={() => (tree.add(place), onAdded?.())}
      />
    </>
  );
}

/** A value's input, and the button for its type. `items` are more for that button's menu. */
export function DataValue(
  props: PartProps & { readonly items?: readonly MenuItem[]; onAdded?: () => void },
): VNode {
  const { tree, place, data, name, items = [] } = props;
  const { bench, info, isMixed } = tree.field;
  const current = typeOf(data);
  const types = (Object.keys(ICONS) as DataType[]).map((type) => ({
    label: type,
    checked: type === current && !isMixed,
    callback: () => tree.retype(place, type),
  }));
  return (
    <div class="tm-inline">
      {isMixed ? <span class="tm-data-summary tm-hint">Mixed</span> : <ValueInput {...props} />}
      <IconButton
        icon={ICONS[current]}
        id={tree.idOf(place, "type")}
        label={`Options for ${name}`}
        title={`${current}. Click to change the type${items.length > 0 ? ", or to move or remove it" : ""}.`}
        aria-haspopup="menu"
        disabled={info.disabled}
        onClick={(event) => showMenu(bench, event, name, [...types, ...items])}
      />
    </div>
  );
}

/** Gives the focus to the row at `place`, if an edit has asked for that. */
export function useWantedFocus(tree: DataTree, place: Place): void {
  const wanted = tree.wanted.value;
  useLayoutEffect(() => {
    if (wanted?.place.join() !== place.join()) return;
    tree.wanted.value = undefined;
    focusRow(tree, place, wanted.column);
  });
}

/** Not every row has every column. */
export function focusRow(tree: DataTree, place: Place, column: Column): void {
  const [element] = ([column, "value", "key", "type"] as const).flatMap(
    (each) => document.getElementById(tree.idOf(place, each)) ?? [],
  );
  element?.focus();
  if (element instanceof HTMLInputElement) element.select();
}

/** The top row of a `prop.data`. */
export const DataField = tracked(({ field, onCreated }: FieldProps): VNode => {
  const tree = DataTree.of(field);
  useWantedFocus(tree, []);
  return <DataValue tree={tree} place={[]} data={tree.data} name={field.info.label} onAdded={onCreated} />;
});
