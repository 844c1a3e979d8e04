import type { Node, Resource } from "../../public.ts";
import { declaredOn, type Host } from "./declared.ts";
import type { Stage } from "./property-path.ts";

/** A value that an animation gives to a property. */
export interface PosedValue {
  readonly target: Node | Resource;
  readonly name: string;
  readonly value: unknown;
}

/** Gathers values rather than setting them. Only the copies that it makes of resources are changed. */
export class Pose implements Stage {
  readonly #read: Stage["get"];
  readonly #values = new Map<Host, Map<string, unknown>>();
  readonly #copies = new Set<Host>();

  constructor(read: Stage["get"]) {
    this.#read = read;
  }

  get values(): PosedValue[] {
    return [...this.#values].flatMap(([target, values]) =>
      [...values].map(([name, value]) => ({ target, name, value })),
    );
  }

  get(host: Host, name: string): unknown {
    const values = this.#values.get(host);
    return values?.has(name)
      ? values.get(name)
      : this.#copies.has(host)
        ? Reflect.get(host, name)
        : this.#read(host, name);
  }

  set(host: Host, name: string, value: unknown): void {
    if (this.#copies.has(host)) Reflect.set(host, name, value);
    else this.#values.set(host, (this.#values.get(host) ?? new Map<string, unknown>()).set(name, value));
  }

  own(_holder: Host, resource: Resource): Resource {
    if (this.#copies.has(resource)) return resource;
    // The copy is out of date when the original changes, so whoever wants the pose must follow that.
    for (const name of declaredOn(resource).keys()) this.#read(resource, name);
    const copy = resource.duplicate();
    this.#copies.add(copy);
    return copy;
  }
}
