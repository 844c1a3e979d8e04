import { classNameOf } from "../properties/class-names.ts";
import { InvalidValue } from "../properties/property.ts";
import type { Slot } from "../properties/schema.ts";
import { untracked } from "../reactive/context.ts";
import { announceMember, trackMember } from "../reactive/owner.ts";
import type { Theme } from "../resources/theme.ts";
import { STATE, subtree } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { Control } from "./control.ts";
import { layoutOf } from "./layout-protocol.ts";
import { SETTINGS } from "../tree/tree-settings.ts";

/** A popup sits at the top of the tree, but takes its look from the control that opened it. */
export const themeSources = new WeakMap<Node, Node>();

export const TABLES = {
  color: "colors",
  int: "sizes",
  float: "sizes",
  string: "fonts",
  resource: "styles",
} as const;

/** A control follows one member of its own for all the themes above it, rather than a link to each ancestor. */
function themesOf(control: Control): Theme[] {
  trackMember(control, "themes");
  const themes: Theme[] = [];
  untracked(() => {
    for (let node: Node | null = control; node; node = themeSources.get(node) ?? node[STATE].parent) {
      const theme = layoutOf(node)?.owner.theme;
      if (theme) themes.push(theme);
    }
    const fallback = control[STATE].tree?.[SETTINGS].value?.theme;
    if (fallback) themes.push(fallback);
  });
  return themes;
}

export function themesChanged(control: Control): void {
  for (const node of subtree(control)) announceMember(node, "themes");
}

/** The keys that a theme may have for a property, most particular first. */
function keysFor(control: Control, name: string): string[] {
  const prefixes = new Set(control.themeVariant === "" ? [] : [control.themeVariant]);
  for (
    let type: unknown = control.constructor;
    typeof type === "function" && type.name;
    type = Object.getPrototypeOf(type)
  )
    prefixes.add(classNameOf(type));
  return [...[...prefixes].map((prefix) => `${prefix}.${name}`), name];
}

/** The value from the nearest theme that has a fitting one. */
export function themeValue(control: Control, { name, property }: Slot): unknown {
  const themes = themesOf(control);
  const table = TABLES[property.kind.name as keyof typeof TABLES] as
    | (typeof TABLES)[keyof typeof TABLES]
    | undefined;
  const keys = table && themes.length > 0 ? keysFor(control, name) : [];
  for (const theme of themes) {
    for (const key of keys) {
      const value = table && theme[table].get(key);
      try {
        if (value !== undefined) return property.kind.check(value, property.options);
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
      }
    }
  }
  return undefined;
}
