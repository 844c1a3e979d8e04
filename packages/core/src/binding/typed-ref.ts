import { refProperties } from "../properties/ref-properties.ts";
import { refuseArgument } from "../reactive/arguments.ts";
import { PropertyHost } from "../properties/property-host.ts";
import { asProperty, checkValue, type Property, type UnknownProperty } from "../properties/property.ts";
import { slotNamed } from "../properties/values.ts";
import { converted } from "./conversion.ts";
import { ref as plainRef, type Ref } from "../reactive/ref.ts";
import { WatchfulRef } from "./watchful-ref.ts";

/** The property that each `propertyRef` is a view of. */
export const viewedProperties = new WeakMap<Ref<unknown>, readonly [host: PropertyHost, name: string]>();

/**
 * Makes a value that updates whatever reads it. With a `prop` kind, it converts, clamps and checks what it is given.
 * To change an array, a map or a set that it holds, use `mutate`: a change in place updates nothing.
 *
 * @example
 * const score = ref(0);
 * const volume = ref(80, prop.int(0, { min: 0, max: 100 }));
 */
export function ref<T>(value: T): Ref<T>;
/** Makes a value that converts, clamps and checks what it is given, as a property of that kind does. */
export function ref<Value, Input>(value: NoInfer<Input>, kind: Property<Value, Input, boolean>): Ref<Value>;
export function ref(value: unknown, kind?: UnknownProperty): Ref<unknown> {
  if (kind === undefined) return new WatchfulRef(value);
  const property = asProperty(kind, "The second argument of ref");
  const fitted = (given: unknown): unknown =>
    checkValue(property, converted(property, given), () => `A ref of prop.${property.kind.name}`);
  let current = fitted(value);
  const inner = plainRef(current);
  const typed: Ref<unknown> = {
    get value() {
      return inner.value;
    },
    set value(given) {
      const next = fitted(given);
      if (!property.kind.equals(current, next)) inner.value = current = next;
    },
  };
  refProperties.set(typed, property);
  return typed;
}

/**
 * A ref that is a view of a node's or a resource's property.
 *
 * @example
 * bind(slider, "value", propertyRef(settings, "volume"), { twoWay: true });
 */
export function propertyRef<Host extends PropertyHost, Name extends keyof Host & string>(
  host: Host,
  name: Name,
): Ref<Host[Name]> {
  if (!(host instanceof PropertyHost)) refuseArgument("propertyRef", "host", host, "a node or a resource");
  const { property } = slotNamed(host, name);
  const view: Ref<Host[Name]> = {
    get value() {
      return host[name];
    },
    set value(value) {
      host[name] = value;
    },
  };
  viewedProperties.set(view, [host, name]);
  refProperties.set(view, property);
  return view;
}
