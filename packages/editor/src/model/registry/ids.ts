import { EditError } from "../transaction.ts";

/** It starts with a letter, so that YAML never takes it for a number. */
export function newUid(): string {
  return `u${Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => (byte % 36).toString(36)).join("")}`;
}

export function idFromPath(path: string): string {
  return path.replace(/^.*\/|\.res\.ya?ml$/gi, "");
}

/** `wanted`, with a number after it if it is taken. It is added to `taken`. */
export function freeId(wanted: string, taken: Set<string>): string {
  let id = wanted;
  for (let number = 2; taken.has(id); number++) id = `${wanted.replace(/-\d+$/, "")}-${number}`;
  taken.add(id);
  return id;
}

export function checkId(id: string): void {
  if (id === "" || id !== id.trim() || /\p{Cc}/u.test(id) || id.length > 200)
    throw new EditError(`${JSON.stringify(id)} cannot be an id. Give it a short name on one line.`);
}
