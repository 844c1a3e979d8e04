/** A value as a message shows it. */
export function shown(value: unknown): string {
  if (typeof value === "function") return "a function";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value)
    ? `[${value
        .slice(0, 6)
        .map((item) => (Array.isArray(item) ? "…" : shown(item)))
        .join(", ")}]`
    : "an object";
}

export function refuse(caller: string, name: string, value: unknown, wanted: string): never {
  throw new TypeError(`${caller} needs ${name} to be ${wanted}, not ${shown(value)}.`);
}

/** Refuses anything but an object with only these keys. */
export function checkOptions(caller: string, options: unknown, keys: readonly string[]): void {
  if (typeof options !== "object" || options === null)
    refuse(caller, "its options", options, `an object, such as { ${keys[0]}: 1 }`);
  const stray = Object.keys(options).find((key) => !keys.includes(key));
  if (stray !== undefined)
    throw new TypeError(`${caller} has no option "${stray}". It has ${keys.join(", ")}.`);
}

export function checkSeconds(caller: string, name: string, value: unknown): void {
  if (!Number.isFinite(value) || (value as number) < 0) refuse(caller, name, value, "seconds, from 0 up");
}

export function checkRepeat(caller: string, value: unknown): void {
  if (!(Number.isInteger(value) || value === Infinity) || (value as number) < 0)
    refuse(caller, "repeat", value, "a whole number from 0 up, or Infinity");
}
