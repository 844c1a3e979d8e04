export type Key = string | number;
/** A plain object or an array. */
export type Holder = Record<Key, unknown>;

export function isPlainObject(value: unknown): value is Holder {
  const prototype: unknown =
    typeof value === "object" && value !== null ? Object.getPrototypeOf(value) : undefined;
  return prototype === Object.prototype || prototype === null;
}

export function isHolder(value: unknown): value is Holder {
  return Array.isArray(value) || isPlainObject(value);
}

export function keysOf(holder: Holder): Key[] {
  return Array.isArray(holder) ? [...holder.keys()] : Object.keys(holder);
}

/** Sets an own entry, so that `__proto__` is only a key. */
export function put(holder: object, key: Key, value: unknown): void {
  if (key === "__proto__")
    Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
  else (holder as Holder)[key] = value;
}

/** Whether a path matches a pattern in which `*` stands for part of one step, and `**` for any number of steps. */
export function matchesPath(pattern: string, path: string): boolean {
  const source = pattern.replaceAll(
    /\*\*\/|\*\*|\*|[\\^$.+?()[\]{}|]/g,
    (token) => ({ "**/": "(?:.*/)?", "**": ".*", "*": "[^/]*" })[token] ?? `\\${token}`,
  );
  return new RegExp(`^${source}$`, "s").test(path);
}
