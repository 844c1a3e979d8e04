import { posix, sep } from "node:path";

/** A path as Vite spells it. The plugin imports nothing from Vite, since that may be another copy than the app's. */
export function withSlashes(path: string): string {
  return posix.normalize(path.replaceAll(sep, "/"));
}
