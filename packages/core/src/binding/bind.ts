import { checkArgument } from "../reactive/arguments.ts";
import { CanvasItem } from "../canvas/canvas-item.ts";
import { PropertyHost } from "../properties/property-host.ts";
import { describeValue } from "../properties/property.ts";
import { ownValue, refuseIfReadOnly, slotNamed, unsetValue } from "../properties/values.ts";
import { converted, convertedPlain } from "./conversion.ts";
import { effect } from "./effect.ts";
import { endOf, link } from "./link.ts";
import { checkWritable, endingAll, readerOf, type Source, type Unbind } from "./source.ts";

/** For `bind`. */
export interface BindOptions<From, Value> {
  /** Also sets the source when the property changes. */
  readonly twoWay?: boolean;
  /** For a property that holds markup, such as a `RichTextLabel`'s text: the value's tags count. Otherwise they show. */
  readonly markup?: boolean;
  /** From the source's value to the property's. */
  readonly to?: (value: From) => Value | undefined;
  /** From the property's value to the source's. Undefined leaves the source as it is. */
  readonly from?: (value: Value) => From | undefined;
}

type Targets<Host> = Host | readonly Host[];

/**
 * Keeps a property of one or more nodes, or resources, at the value of a source. It is set at once, and then in the
 * flush after each change. While the source is undefined, the property is left alone.
 *
 * @example
 * bind(bar, "value", () => hero.health);
 * bind(slider, "value", volume, { twoWay: true });
 */
export function bind<Host extends PropertyHost, Name extends keyof Host & string>(
  targets: Targets<Host>,
  name: Name,
  source: Source<NoInfer<Host[Name]> | undefined>,
  options?: { readonly twoWay?: boolean; readonly markup?: boolean },
): Unbind;
/** With `to`, the source may be of another type than the property. */
export function bind<Host extends PropertyHost, Name extends keyof Host & string, From>(
  targets: Targets<Host>,
  name: Name,
  source: Source<From>,
  options: BindOptions<From, Host[Name]> & { readonly to: (value: From) => Host[Name] | undefined },
): Unbind;
export function bind(
  targets: Targets<PropertyHost>,
  name: string,
  source: Source<unknown>,
  options: object = {},
): Unbind {
  checkArgument("bind", "options", options, { to: "a function", from: "a function" });
  const unbinds: Unbind[] = [];
  try {
    for (const host of [targets].flat()) unbinds.push(bindOne(host, name, source, options));
  } catch (error) {
    endingAll(unbinds)();
    throw error;
  }
  return endingAll(unbinds);
}

function bindOne(
  host: PropertyHost,
  name: string,
  source: Source<unknown>,
  { twoWay, markup, to = same, from = same }: BindOptions<unknown, unknown>,
): Unbind {
  if (!(host instanceof PropertyHost))
    throw new TypeError(`bind needs a node or a resource, not ${describeValue(host)}.`);
  const slot = slotNamed(host, name);
  refuseIfReadOnly(host, slot);
  const read = readerOf(source, "bind");
  const followedTheme = slot.property.options.themed && ownValue(host, slot) === undefined;
  const write = (value: unknown): void =>
    void (
      value === undefined ||
      Reflect.set(host, name, (markup ? converted : convertedPlain)(slot.property, value))
    );
  const isTyping = (): boolean => name === "text" && (host as { hasFocus?: boolean }).hasFocus === true;
  const stop = twoWay
    ? link(
        endOf(checkWritable(source, "bind")),
        { read: (): unknown => Reflect.get(host, name), write },
        { to: (value) => (value === undefined ? value : to(value)), from },
        host,
        isTyping,
      )
    : effect(() => write(to(read())), { owner: host });
  let isBound = true;
  return () => {
    stop();
    if (isBound && followedTheme) unsetValue(host, slot);
    isBound = false;
  };
}

function same(value: unknown): unknown {
  return value;
}

/** Shows one or more nodes while a condition holds, and hides them otherwise. */
export function bindVisible(targets: Targets<CanvasItem>, condition: Source<unknown>): Unbind {
  const read = readerOf(condition, "bindVisible");
  return bind(targets, "visible", () => Boolean(read()));
}

/** Keeps a uniform of a node's shader material, whichever that is at the time, at the value of a source. */
export function bindUniform(node: CanvasItem, name: string, source: Source<unknown>): Unbind {
  checkArgument("bindUniform", "node", node, CanvasItem);
  const read = readerOf(source, "bindUniform");
  return effect(
    () => {
      const material = node.shaderMaterial;
      const value = read();
      if (material && value !== undefined)
        Reflect.set(material, name, converted(slotNamed(material, name).property, value));
    },
    { owner: node },
  );
}
