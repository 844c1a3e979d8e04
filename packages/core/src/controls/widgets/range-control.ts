import { hook } from "../../properties/hook.ts";
import { float } from "../../properties/kinds/number.ts";
import { tidySum } from "../../properties/tidy-sum.ts";
import { Signal } from "../../reactive/signal.ts";
import type { Description } from "../accessibility.ts";
import { Control } from "../control.ts";

/** What a slider, a spin box and a progress bar share: a value between two limits. */
export class RangeControl extends Control.exporting({
  min: float(0),
  max: float(100),
  step: float(1, {
    min: 0,
    description: "The value is a whole number of these from the minimum. 0 allows any.",
  }),
  value: float(0),
}) {
  /** Emits when the value changes, for whatever reason. */
  readonly valueChanged = new Signal<[value: number]>(this);

  /** How far the value is from the minimum to the maximum, from 0 to 1. */
  get ratio(): number {
    const range = this.max - this.min;
    return range > 0 && range < Infinity ? (this.value - this.min) / range : 0;
  }

  override [hook.coerceProperty](name: string, value: unknown): unknown {
    if (name !== "value" || typeof value !== "number") return value;
    const { min, max, step } = this;
    const origin = Number.isFinite(min) ? min : 0;
    const stepped =
      step > 0 && value < max ? tidySum(origin, Math.round((value - origin) / step) * step) : value;
    return Math.max(min, Math.min(max, stepped));
  }

  override [hook.propertyChanged](name: string): void {
    if (name === "value") this.valueChanged.emit(this.value);
  }

  override [hook.describe](): Description {
    const finite = (number: number): number | undefined => (Number.isFinite(number) ? number : undefined);
    return {
      states: { valuenow: this.value, valuemin: finite(this.min), valuemax: finite(this.max) },
    };
  }
}
