import { interpolateProperty, type Vec2 } from "../../public.ts";
import { shown } from "../shared/arguments.ts";
import { declaredOn, isHost, isReadOnly, JUMPING_KINDS, VECTOR_KINDS } from "./declared.ts";

type Members = Record<string, unknown>;
type Parts = Record<string, number>;

const isRecord = (value: unknown): value is Parts => typeof value === "object" && value !== null;

function isVector(value: unknown): value is Parts {
  return value?.constructor === Object && Object.values(value).every((part) => typeof part === "number");
}

function canSet(object: object | null, name: string): boolean {
  const member = object && Object.getOwnPropertyDescriptor(object, name);
  if (member) return !!(member.set ?? member.writable) && typeof member.value !== "function";
  return object !== null && canSet(Object.getPrototypeOf(object) as object | null, name);
}

/** One property of a tween, on its way from one value to another. */
export class Lane {
  readonly name: string;
  readonly #target: Members;
  /** What knows the property's kind. For a plain field, nothing does. */
  readonly #typed: object;
  readonly #typedName: string;
  readonly #style: "number" | "vector" | "jump" | "other";
  readonly #given: unknown;
  /** For a vector: the parts that it moves. It leaves the others to other tweens. */
  #parts: readonly string[] = [];
  /** For the usual case, a whole `{ x, y }`: its way, kept here since each object that a frame looks at costs time. */
  #isPoint = false;
  #x = 0;
  #y = 0;
  #width = 0;
  #height = 0;
  #from: unknown;
  #to: unknown;

  /** Throws if the property cannot have the value. */
  constructor(target: object, name: string, to: unknown) {
    const declared = isHost(target) ? declaredOn(target).get(name) : undefined;
    if (declared ? isReadOnly(declared) : !canSet(target, name)) refuseName(target, name);
    const now: unknown = Reflect.get(target, name);
    const isRef = !isHost(target) && name === "value";
    const kind =
      declared?.kind ?? (isRef ? "" : typeof now === "number" ? "float" : isVector(now) ? "vec2" : "");
    this.name = name;
    this.#target = target as Members;
    this.#typed = declared || isRef ? target : { value: now };
    this.#typedName = declared ? name : "value";
    this.#given = to;
    this.#style =
      kind === "int" || kind === "float"
        ? "number"
        : VECTOR_KINDS.includes(kind)
          ? "vector"
          : JUMPING_KINDS.includes(kind)
            ? "jump"
            : "other";
    this.complete(to);
    if (this.#style === "vector")
      this.#parts = Object.keys(now as Parts).filter((part) => part in (to as Parts));
  }

  /** A checked value. A vector that leaves parts out gets them from the present one. */
  complete(value: unknown): unknown {
    const now = this.#target[this.name];
    if (!isVector(now) || !isRecord(value)) return this.#checked(now, value);
    const stray = value.constructor === Object && Object.keys(value).find((part) => !(part in now));
    if (stray)
      throw new TypeError(
        `tween: "${this.name}" has no part "${stray}". It has ${Object.keys(now).join(", ")}.`,
      );
    return this.#checked(
      now,
      Object.fromEntries(Object.keys(now).map((part) => [part, value[part] ?? now[part]])),
    );
  }

  /** Starts from the present value. */
  begin(from?: unknown): void {
    this.#from = from === undefined ? this.#target[this.name] : this.complete(from);
    this.#to = this.complete(this.#given);
    this.#isPoint = this.#parts.join() === "x,y" && Object.keys(this.#to as Parts).length === 2;
    if (!this.#isPoint) return;
    const [start, end] = [this.#from as Vec2, this.#to as Vec2];
    [this.#x, this.#y, this.#width, this.#height] = [start.x, start.y, end.x - start.x, end.y - start.y];
  }

  /** Gives up all that `other` moves. Says whether anything is left. */
  yieldTo(other: Lane): boolean {
    if (other.name !== this.name) return true;
    const parts = this.#parts.filter((part) => !other.#parts.includes(part));
    this.#isPoint &&= parts.length === 2;
    this.#parts = parts;
    return parts.length > 0;
  }

  /** `weight` is how far it has got, and `progress` how much of its time has passed. */
  show(weight: number, progress: number): void {
    if (!this.#isPoint || weight === 1) return this.#showAny(weight, progress);
    const point = { x: this.#x + this.#width * weight, y: this.#y + this.#height * weight };
    // With the name spelled out, the engine can inline the setter that most tweens go through.
    if (this.name === "position") this.#target.position = point;
    else this.#target[this.name] = point;
  }

  #showAny(weight: number, progress: number): void {
    const target = this.#target;
    if (this.#style === "vector") {
      const value = { ...(target[this.name] as Parts) };
      for (const part of this.#parts)
        value[part] = mix((this.#from as Parts)[part] ?? 0, (this.#to as Parts)[part] ?? 0, weight);
      target[this.name] = value;
    } else if (this.#style === "number")
      target[this.name] = mix(this.#from as number, this.#to as number, weight);
    else if (this.#style === "jump") target[this.name] = progress < 1 ? this.#from : this.#to;
    else target[this.name] = this.#between(this.#from, this.#to, weight);
  }

  #between(from: unknown, to: unknown, weight: number): unknown {
    return interpolateProperty(
      this.#typed as never,
      this.#typedName as never,
      from as never,
      to as never,
      weight,
    );
  }

  #checked(now: unknown, value: unknown): unknown {
    const checked = this.#between(now, value, 1);
    const isUnfit =
      typeof now === "number"
        ? typeof checked !== "number" || Number.isNaN(checked)
        : this.#style === "vector" && !isVector(checked);
    if (isUnfit && this.#style !== "jump" && this.#typedName === "value")
      throw new TypeError(
        `tween cannot take "${this.name}" from ${shown(now)} to ${shown(value)}. Give a value of the same kind.`,
      );
    return checked;
  }
}

/** Exact at the end, and it stays put if either end is infinite. */
function mix(from: number, to: number, weight: number): number {
  const mixed = from + (to - from) * weight;
  return weight === 1 ? to : Number.isFinite(mixed) ? mixed : from;
}

function refuseName(target: object, name: string): never {
  // This gives the usual message, with the nearest name.
  if (isHost(target) && !(name in target))
    interpolateProperty(target as never, name as never, 0 as never, 0 as never, 0);
  throw new TypeError(
    name in target
      ? `tween cannot set "${name}": it is read-only. Tween a property that can be assigned.`
      : `tween cannot set "${name}": the target has no such property. For a ref, write { value: … }.`,
  );
}
