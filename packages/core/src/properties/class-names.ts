import type { Class } from "./property.ts";

/** Before its name, makes a file mean the built-in class although the project has one of that name. */
export const BUILT_IN_PREFIX = "toolmode/";

const exportNames = new WeakMap<object, string>();
const knownNames = new Set<string>();

/** `Button` for `toolmode/Button`, `ui-kit/Button` or `./Button`. */
export function withoutQualifier(nameInFiles: string): string {
  return nameInFiles.replace(/.*\//, "");
}

/** Records the name that a class is exported under, which unlike its own survives minifying. */
export function nameClass(type: Class, nameInFiles: string): void {
  const name = withoutQualifier(nameInFiles);
  exportNames.set(type, name);
  knownNames.add(name);
}

export function noteClassName(name: string): void {
  knownNames.add(name);
}

export function classNameOf(type: { readonly name: string }): string {
  return exportNames.get(type) ?? type.name;
}

export function className(target: Class | string): string {
  return typeof target === "string" ? target : classNameOf(target);
}

/**
 * Whether `type` is the class `target`, or extends it.
 * A name that no class is known by may have been minified away, so it refuses nothing.
 */
export function extendsClass(type: Class, target: Class | string): boolean {
  if (typeof target !== "string") return type === target || type.prototype instanceof target;
  for (let current: unknown = type; typeof current === "function"; current = Object.getPrototypeOf(current)) {
    if (current.name === target || exportNames.get(current) === target) return true;
  }
  return !knownNames.has(target);
}
