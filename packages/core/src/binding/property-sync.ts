import { hook } from "../properties/hook.ts";
import { bool } from "../properties/kinds/bool.ts";
import { string } from "../properties/kinds/string.ts";
import type { PropertyHost } from "../properties/property-host.ts";
import type { PropertyInfo } from "../properties/property-info.ts";
import { SCHEMA, type Slot } from "../properties/schema.ts";
import { getValue, ownValue, setValue, unsetValue } from "../properties/values.ts";
import { detached } from "../reactive/context.ts";
import { addCleanup, guard } from "../reactive/owner.ts";
import type { Ref } from "../reactive/ref.ts";
import { resource } from "../resources/resource-kind.ts";
import { Resource } from "../resources/resource.ts";
import { node } from "../tree/node-kind.ts";
import { Node } from "../tree/node.ts";
import { bind } from "./bind.ts";
import { converted, convertedPlain } from "./conversion.ts";
import { effect } from "./effect.ts";
import { namedValues } from "./named-values.ts";
import type { Unbind } from "./source.ts";
import { fillTemplate, valuesIn } from "./template.ts";

const SyncBase = Node.exporting({
  target: node(undefined, { description: "The node whose property is bound. The parent, if none is given." }),
  property: string(),
  valueName: string("", { description: "The named value to follow, unless a resource is given." }),
  resource: resource(Resource),
  field: string("", { description: "The property of the resource to follow." }),
  twoWay: bool(false, {
    description:
      "Changes to the property go back to the source. A name with no value yet gets the property's.",
  }),
  format: string("", {
    description:
      "For text, one way: a template such as HP {{value}} / {{max}}. Other names are looked up beside the source.",
  }),
});

/** Binds a property to a named value or to a resource's field, with no code. It works in the editor too. */
export class PropertySync extends SyncBase {
  #unbind: Unbind | undefined;

  constructor(init?: ConstructorParameters<typeof SyncBase>[0]) {
    super(init);
    effect(
      () => {
        const start = this.#prepare();
        detached(() => {
          this.#unbind?.();
          this.#unbind = undefined;
          this.#unbind = typeof start === "function" ? start() : undefined;
        });
      },
      { owner: this },
    );
    addCleanup(this, () => this.#unbind?.());
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    const names = (host: PropertyHost | null, isWanted: (slot: Slot) => boolean): string[] | undefined =>
      host?.[SCHEMA].valueSlots
        .filter(isWanted)
        .map(({ name }) => name)
        .reverse();
    if (info.name === "property")
      info.choices = names(this.target ?? this.parent, ({ property }) => !property.options.readOnly);
    if (info.name === "field") info.choices = names(this.resource, () => true);
    if (info.name === "field" || info.name === "valueName")
      info.hidden = (info.name === "field") === (this.resource === null);
  }

  override [hook.configurationWarnings](): readonly string[] {
    const prepared = this.#prepare();
    return typeof prepared === "string" ? [prepared] : [];
  }

  /** Reads the set-up. Gives a way to start the binding, or says why there is none. */
  #prepare(): (() => Unbind) | string | undefined {
    const { property: name, resource: source, field, valueName, format } = this;
    const host = this.isInsideTree ? (this.target ?? this.parent) : null;
    const slot = host?.[SCHEMA].byName.get(name);
    const sourceSlot = source?.[SCHEMA].byName.get(field);
    if (!host) return undefined;
    if (!slot || slot.property.options.readOnly)
      return name === ""
        ? "Choose the property to bind."
        : `${host.name} has no property "${name}" that can be set. Choose another.`;
    if (format === "" && (source ? !sourceSlot : valueName === ""))
      return source ? "Choose a field of the resource." : "Give a value name, or a resource.";

    const values = namedValues(this);
    const reference = source ? sourceSlot && typedView(source, sourceSlot) : values.get(valueName);
    const beside = source ? valuesIn(source) : (other: string): unknown => values.get(other).value;
    // In the editor a resource's values are its file's, which a preview must not change.
    const isTwoWay =
      this.twoWay &&
      format === "" &&
      !(source && (this.isEditorHint || sourceSlot?.property.options.readOnly));
    const read = (): unknown =>
      format === ""
        ? convertedPlain(slot.property, reference?.value)
        : fillTemplate(
            format,
            (other) => (other === "value" ? reference?.value : beside(other)),
            slot.property.options,
          );
    return () => {
      if (!isTwoWay || !reference) return holdAt(host, slot, read, this);
      if (reference.value === undefined) reference.value = Reflect.get(host, name);
      return bind(host, name as "name", reference as Ref<string>, { twoWay: true });
    };
  }
}

/** A view of a resource's field that converts what it is given, since a designer cannot add a conversion. */
function typedView(source: Resource, { name, property }: Slot): Ref<unknown> {
  return {
    get value(): unknown {
      return Reflect.get(source, name);
    },
    set value(value: unknown) {
      Reflect.set(source, name, converted(property, value));
    },
  };
}

/**
 * Keeps a property at a value, also against whatever else sets it, such as an edit in the editor.
 * When that ends, the property goes back to the last value that something else gave it.
 */
function holdAt(host: PropertyHost, slot: Slot, read: () => unknown, owner: Node): Unbind {
  let [displaced, held] = [ownValue(host, slot), ownValue(host, slot)];
  const stop = effect(
    () => {
      void getValue(host, slot);
      if (!slot.property.isSame(ownValue(host, slot), held)) displaced = ownValue(host, slot);
      const value = read();
      guard(owner, () => value === undefined || setValue(host, slot, converted(slot.property, value)));
      held = ownValue(host, slot);
    },
    { owner: host },
  );
  return () => {
    stop();
    if (slot.property.isSame(ownValue(host, slot), held))
      (displaced === undefined ? unsetValue : setValue)(host, slot, displaced);
  };
}
