/** A short spelling of any value, for messages. */
export function describeValue(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 57)}…` : value);
  if (typeof value === "function") return value.name ? `the function or class ${value.name}` : "a function";
  if (typeof value !== "object" || value === null) return String(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  const isArray = Array.isArray(value);
  if (!isArray && prototype !== Object.prototype && prototype !== null) return `a ${value.constructor.name}`;
  if (depth > 1) return "…";
  const keys = Object.keys(value);
  const parts = keys.slice(0, 5).map((key) => {
    const part = describeValue((value as Record<string, unknown>)[key], depth + 1);
    return isArray ? part : `${key.replace("\0", "")}: ${part}`;
  });
  if (keys.length > parts.length) parts.push("…");
  return isArray ? `[${parts.join(", ")}]` : `{ ${parts.join(", ")} }`;
}
