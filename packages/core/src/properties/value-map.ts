/** A vector stands for its numbers. Anything else, such as a resource, stands for itself. */
function identityOf(key: unknown, parts: readonly string[]): unknown {
  if (typeof key !== "object" || key === null) return key;
  return parts.map((part) => (key as Record<string, unknown>)[part]).join();
}

function override(map: Map<unknown, unknown>, methods: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(methods))
    Object.defineProperty(map, name, { value, configurable: true });
}

/**
 * A `Map` that compares keys by the given parts, if there are any.
 * It is a true `Map` rather than a subclass, so that it compares equal to one and can be cloned.
 */
export function createValueMap(parts: readonly string[] | undefined): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>();
  if (!parts) return map;
  const { get, set, delete: remove, clear } = Map.prototype;
  const keys = new Map<unknown, unknown>();
  override(map, {
    has: (key: unknown) => keys.has(identityOf(key, parts)),
    get: (key: unknown): unknown => get.call(map, keys.get(identityOf(key, parts))),
    set(key: unknown, value: unknown) {
      const identity = identityOf(key, parts);
      if (!keys.has(identity))
        keys.set(identity, typeof key === "object" && key ? Object.freeze(pick(key, parts)) : key);
      return set.call(map, keys.get(identity), value);
    },
    delete(key: unknown) {
      const identity = identityOf(key, parts);
      return remove.call(map, keys.get(identity)) && keys.delete(identity);
    },
    clear() {
      keys.clear();
      clear.call(map);
    },
  });
  return map;
}

function pick(vector: object, parts: readonly string[]): Record<string, unknown> {
  return Object.fromEntries(parts.map((part) => [part, (vector as Record<string, unknown>)[part]]));
}

function refuseChange(): never {
  throw new TypeError('An exported map is read-only. Change it with mutate(owner, "name", (map) => { … }).');
}

export function freezeMap(map: Map<unknown, unknown>): ReadonlyMap<unknown, unknown> {
  override(map, { set: refuseChange, delete: refuseChange, clear: refuseChange });
  return Object.freeze(map);
}
