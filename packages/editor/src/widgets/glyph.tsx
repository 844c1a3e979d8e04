import type { LucideIcon } from "lucide-preact";
import type { VNode } from "preact";

const glyphs = new WeakMap<LucideIcon, Map<string, VNode>>();

/** A decorative icon. It is the same object each time, so that Preact passes over it when its row renders again. */
export function glyph(Icon: LucideIcon, size: number, className = ""): VNode {
  const known = glyphs.get(Icon) ?? new Map<string, VNode>();
  const key = `${size} ${className}`;
  const made = known.get(key) ?? <Icon size={size} class={className} aria-hidden="true" />;
  glyphs.set(Icon, known.set(key, made));
  return made;
}
