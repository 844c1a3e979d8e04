import type { VNode } from "preact";
import { inWords, tidySum } from "#core/inner/index.js";
import { messageOf } from "../../../model/saving.ts";
import { followDrag } from "../../../widgets/dragging.ts";
import { tracked } from "../../../widgets/tracked.ts";
import type { FieldModel } from "../field-model.ts";
import { calculate } from "./arithmetic.ts";
import { TextInput } from "./text-input.tsx";

type Vector = Readonly<Record<string, number>>;

/** How far the pointer goes for one step. */
const PIXELS_PER_STEP = 4;

/** What the field shows for a value of 1. */
const unitOf = ({ options }: FieldModel["property"]): number => (options.angle ? 180 / Math.PI : 1);

function stepOf({ info, property }: FieldModel, { shiftKey }: { shiftKey: boolean }): number {
  const isWhole = property.kind.name === "int" || property.options.whole || property.options.angle;
  const range = (info.max ?? Infinity) - (info.min ?? -Infinity);
  const isSmall = property.kind.name === "float" && Math.abs(property.defaultValue as number) < 5;
  return (
    (info.step === undefined
      ? isWhole
        ? 1
        : range <= 2
          ? 0.01
          : isSmall
            ? 0.1
            : 1
      : info.step * unitOf(property)) * (shiftKey ? 10 : 1)
  );
}

/** The number, or one part of the vector, of each selected node. */
function access(
  field: FieldModel,
  part: string | undefined,
): { numbers: number[]; set(numberFor: (index: number) => number): void } {
  const unit = unitOf(field.property);
  return {
    numbers: field.bindings.map(
      ({ value }) => unit * (part === undefined ? (value as number) : ((value as Vector)[part] ?? 0)),
    ),
    set(numberFor) {
      let index = 0;
      field.previewEach((value) => {
        const number = unit === 1 ? numberFor(index++) : Number((numberFor(index++) / unit).toFixed(6));
        return part === undefined ? number : { ...(value as Vector), [part]: number };
      });
    },
  };
}

/** Dragging sideways changes each node's own number by the same amount. A click focuses the input. */
export function scrub(
  field: FieldModel,
  part: string | undefined,
  start: PointerEvent,
  input: HTMLInputElement | null,
): void {
  if (start.button !== 0 || field.info.disabled) return;
  start.preventDefault();
  (document.activeElement as HTMLElement | null)?.blur();
  const { numbers, set } = access(field, part);
  followDrag(start, {
    move(event) {
      const distance = Math.round((event.clientX - start.clientX) / PIXELS_PER_STEP) * stepOf(field, event);
      field.bench.notices.attempt(() => set((i) => tidySum(numbers[i] ?? 0, distance)));
    },
    end: (didMove) => (didMove ? field.commit() : (input?.focus(), input?.select())),
    cancel: () => field.cancel(),
  });
}

const NumberInput = tracked(
  ({ field, part, isFirst = true }: { field: FieldModel; part?: string; isFirst?: boolean }): VNode => {
    const { numbers, set } = access(field, part);
    const { info, inputId } = field;
    const [first = 0] = numbers;
    const isMixed = numbers.some((number) => number !== first);
    function apply(text: string): void {
      let number: number | undefined;
      try {
        number = calculate(text);
      } catch (error) {
        throw new Error(`${info.label} cannot be "${text}": ${messageOf(error)}`, { cause: error });
      }
      if (number === undefined)
        throw new Error(`${info.label} cannot be "${text}": expected a number, or a sum such as 2 * 16.`);
      set(() => number);
    }
    function onKey(event: KeyboardEvent): boolean {
      const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (direction)
        field.bench.notices.attempt(() =>
          set((i) => tidySum(numbers[i] ?? 0, direction * stepOf(field, event))),
        );
      return direction !== undefined;
    }
    const attributes = {
      id: isFirst ? inputId : undefined,
      role: "spinbutton",
      inputMode: "decimal",
      "aria-label": part && `${info.label} ${inWords(part)}`,
      "aria-valuenow": isMixed || !Number.isFinite(first) ? undefined : first,
      "aria-valuemin": info.min && info.min * unitOf(field.property),
      "aria-valuemax": info.max && info.max * unitOf(field.property),
      onPointerDown: (event: PointerEvent) =>
        event.currentTarget !== document.activeElement &&
        scrub(field, part, event, event.currentTarget as HTMLInputElement),
    } as const;
    return (
      <TextInput
        field={field}
        text={
          isMixed
            ? undefined
            : field.property.options.angle
              ? `${Number(first.toFixed(2))}°`
              : String(Number(first.toFixed(6)))
        }
        attributes={attributes}
        apply={apply}
        onKey={onKey}
      />
    );
  },
);

export function NumberField({ field }: { field: FieldModel }): VNode {
  return <NumberInput field={field} />;
}

export const VectorField = tracked(({ field }: { field: FieldModel }): VNode => (
  <div class="tm-vector">
    {field.property.kind.parts?.map((part, i) => (
      <div key={part} class="tm-part">
        <span
          aria-hidden="true"
          onPointerDown={(event) =>
            scrub(field, part, event, event.currentTarget.nextElementSibling as HTMLInputElement)
          }
        >
          {part.charAt(0).toUpperCase()}
        </span>
        <NumberInput field={field} part={part} isFirst={i === 0} />
      </div>
    ))}
  </div>
));
