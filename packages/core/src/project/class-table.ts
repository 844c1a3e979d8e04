import { BUILT_IN_PREFIX, extendsClass, nameClass } from "../properties/class-names.ts";
import { PropertyHost } from "../properties/property-host.ts";
import type { Class } from "../properties/property.ts";
import { didYouMean } from "../properties/suggestion.ts";
import { isLaterClass } from "../properties/later-names.ts";

export function isHostClass(value: unknown): value is Class<PropertyHost> {
  return typeof value === "function" && value.prototype instanceof PropertyHost;
}

type Exports = Readonly<Record<string, unknown>>;

function formerNamesOf(type: Class<PropertyHost>): readonly string[] {
  return Object.hasOwn(type, "formerly") ? [(type as unknown as typeof PropertyHost).formerly].flat() : [];
}

/** The classes that files can name. */
export class ClassTable {
  readonly #byName = new Map<string, Class<PropertyHost>>();
  /** Names that files may use, but that are not offered. */
  readonly #byFormerName = new Map<string, Class<PropertyHost>>();
  readonly #names = new Map<unknown, string>();

  /**
   * Takes modules' exports, and passes over those that are not classes of nodes or resources.
   * The project's names win, former ones too, so that a new built-in class changes the meaning of no file.
   */
  constructor(classes: Exports, builtIns: Exports = {}) {
    const own = Object.values(classes).filter(isHostClass);
    const formerNames = new Set(own.flatMap(formerNamesOf));
    for (const [name, type] of Object.entries(builtIns)) {
      if (!isHostClass(type)) continue;
      const isTaken =
        (isHostClass(classes[name]) && classes[name] !== type) ||
        (formerNames.has(name) && isLaterClass(type));
      this.add({ [isTaken ? BUILT_IN_PREFIX + name : name]: type });
      this.#byFormerName.set(BUILT_IN_PREFIX + name, type);
    }
    this.add(classes);
  }

  add(classes: Exports): void {
    for (const [name, type] of Object.entries(classes)) {
      if (!isHostClass(type)) continue;
      this.#byName.set(name, type);
      for (const former of formerNamesOf(type)) this.#byFormerName.set(former, type);
      if (this.#names.has(type) && name !== type.name) continue;
      this.#names.set(type, name);
      nameClass(type, name);
    }
  }

  find(name: string): Class<PropertyHost> | undefined {
    return this.#byName.get(name) ?? this.#byFormerName.get(name);
  }

  nameOf(type: unknown): string | undefined {
    return this.#names.get(type);
  }

  /** The names of `base` and the classes that extend it. */
  namesOf(base: Class | string): string[] {
    return [...this.#byName].filter(([, type]) => extendsClass(type, base)).map(([name]) => name);
  }

  /** Why a file cannot use `name` where it needs a `base`. */
  whyNot(name: string, base: Class, baseName: string): string {
    if (this.find(name)) return `${name} is not a ${baseName}. Use a class that extends ${baseName}.`;
    const fix =
      didYouMean(name, this.namesOf(base)) ||
      " Export it from a file in components/, or list this name in its `static formerly`.";
    return `Unknown class "${name}".${fix}`;
  }
}
