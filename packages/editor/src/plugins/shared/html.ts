import { watch } from "#core/index.js";
import type { Cleanup } from "../../public.ts";

/** An element with some properties and children. A string is always text. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: readonly (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Fills an element, and fills it anew whenever one of the values that `inputs` returns is another. */
export function refill(
  element: HTMLElement,
  inputs: () => readonly unknown[],
  fill: () => readonly Cleanup[],
): Cleanup {
  let latest: readonly unknown[] = [];
  let cleanups: readonly Cleanup[] = [];
  function empty(): void {
    for (const cleanup of cleanups) cleanup();
    cleanups = [];
    element.replaceChildren();
  }
  function current(): readonly unknown[] {
    const now = inputs();
    return now.length === latest.length && now.every((value, i) => value === latest[i])
      ? latest
      : (latest = now);
  }
  const stop = watch(current, () => (empty(), (cleanups = fill())), { immediate: true });
  return () => (stop(), empty());
}
