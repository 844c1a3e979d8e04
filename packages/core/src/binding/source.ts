import { describeValue } from "../properties/property.ts";
import { Subscriber } from "../reactive/graph.ts";
import type { ReadonlyRef, Ref } from "../reactive/ref.ts";

/** What a binding reads: a ref, a computed value, or a function of anything that can be followed. */
export type Source<T> = ReadonlyRef<T> | (() => T);

/** Ends a binding. It also ends by itself when its node is freed. */
export type Unbind = () => void;

export function readerOf<T>(source: Source<T>, caller: string): () => T {
  if (typeof source === "function") return source;
  if (typeof source === "object" && source !== null && "value" in source) return () => source.value;
  throw new TypeError(
    `${caller} needs a ref or a function as its source, not ${describeValue(source)}. For a property, pass () => hero.health or propertyRef(hero, "health").`,
  );
}

export function checkWritable<T>(source: Source<T>, caller: string): Ref<T> {
  if (isWritableRef(source)) return source as Ref<T>;
  throw new TypeError(
    `${caller} binds both ways, so it needs a ref that can be set, such as ref(0) or propertyRef(hero, "health").`,
  );
}

export function isWritableRef(source: unknown): boolean {
  return (
    typeof source === "object" && source !== null && "value" in source && !(source instanceof Subscriber)
  );
}

export function endingAll(unbinds: readonly Unbind[]): Unbind {
  return () => unbinds.forEach((unbind) => unbind());
}
