/**
 * The keys of the hooks that built-in classes are written with. They are symbols, so no name of yours can clash with one.
 *
 * @example
 * class Dot extends Control {
 *   override [hook.paint](area: Rect): Paint[] {
 *     return [{ kind: "box", area, color: "gold", radius: area.width / 2 }];
 *   }
 * }
 */
export * as hook from "./hook-keys.ts";
