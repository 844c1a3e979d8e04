import { ZERO, type Vec2 } from "../properties/geometry.ts";
import { describeValue } from "../properties/property.ts";
import { SCHEMA, type Slot } from "../properties/schema.ts";
import { Subscriber } from "../reactive/graph.ts";
import { guard } from "../reactive/owner.ts";
import { blame } from "../reactive/queue.ts";
import type { Control } from "./control.ts";
import { isLayoutInput, LAYOUT, placerOf } from "./layout-protocol.ts";

/** Runs a control's `onMeasure`, and has it measured again when what that read changes. */
export class Measurement extends Subscriber {
  readonly #control: Control;
  /** A bit for each own property that it has read, by slot. Slots share bits, which costs at most a measurement. */
  #ownReads = 0;

  constructor(control: Control) {
    super();
    this.#control = control;
  }

  override covers(source: object, key: string): boolean {
    const control = this.#control;
    const slot = source === control ? control[SCHEMA].byName.get(key) : undefined;
    if (slot) this.#ownReads |= 1 << (slot.index % 30);
    return !!slot || isLayoutInput(control, source, key);
  }

  mayHaveRead({ index }: Slot): boolean {
    return (this.#ownReads & (1 << (index % 30))) !== 0;
  }

  override notify(): void {
    blame(this.#control);
    this.#control[LAYOUT].invalidateSize();
  }

  measure(): Vec2 {
    let size = ZERO;
    guard(this.#control, () => {
      if (this.isRunning)
        throw new Error(
          "onMeasure reads the measuredSize that it is working out. Read minSize, or a child's measuredSize.",
        );
      const result = this.track(() => this.#control["onMeasure"](placerOf(this.#control)?.items ?? []));
      if (!Number.isFinite(result?.x) || !Number.isFinite(result.y)) {
        throw new TypeError(`onMeasure must return a size, { x, y }, not ${describeValue(result)}.`);
      }
      size = result;
    });
    return size;
  }
}
