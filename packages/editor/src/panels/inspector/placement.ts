import { Container, Control } from "#core/index.js";
import type { PropertyHost } from "#core/inner/index.js";
import type { Binding } from "./bindings.ts";

/** The container that decides a control's `position` or `size`, if the property is one of those. */
export function placingContainer(host: PropertyHost, name: string): Container | undefined {
  const isPlacement = host instanceof Control && (name === "position" || name === "size");
  return isPlacement && host.parent instanceof Container ? host.parent : undefined;
}

/** A container ignores its child's own position and size, so the inspector shows where it has put the child. */
export function asPlaced(binding: Binding, name: string): Binding {
  if (!placingContainer(binding.holder, name)) return binding;
  const { x, y, width, height } = (binding.holder as Control).rect;
  return { ...binding, value: name === "position" ? { x, y } : { x: width, y: height } };
}
