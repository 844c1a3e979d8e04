import { classNameOf } from "../properties/class-names.ts";
import { InvalidValue, type Kind } from "../properties/property.ts";
import type { Slot } from "../properties/schema.ts";
import { untracked } from "../reactive/context.ts";
import { announceMember, trackMember } from "../reactive/owner.ts";
import type { Theme } from "../resources/theme.ts";
import { STATE, subtree } from "../tree/node-state.ts";
import type { Node } from "../tree/node.ts";
import type { Control } from "./control.ts";
import { layoutOf } from "./layout-protocol.ts";
import { SETTINGS } from "../tree/tree-settings.ts";
import { laterValue } from "../properties/values.ts";
import { FontFile } from "../resources/font-file.ts";

/** A popup sits at the top of the tree, but takes its look from the control that opened it. */
export const themeSources = new WeakMap<Node, Node>();

/** One of the maps of a `Theme`. */
export type ThemeTable = "colors" | "sizes" | "fonts" | "fontFiles" | "styles";

const TABLES: Partial<Record<string, ThemeTable>> = {
  color: "colors",
  int: "sizes",
  float: "sizes",
  string: "fonts",
  resource: "styles",
};

/** The map of a theme that has values of a kind. */
export function tableFor({ name, target }: Kind): ThemeTable | undefined {
  return target === FontFile ? "fontFiles" : TABLES[name];
}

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
  const table = tableFor(property.kind);
  let keys: string[] | undefined;
  for (const theme of themes) {
    const values =
      table === "fontFiles"
        ? laterValue<Theme["fontFiles"] | undefined>(theme, table, undefined)
        : table && theme[table];
    if (!values?.size) continue;
    keys ??= keysFor(control, name);
    for (const key of keys) {
      const value = values.get(key);
      try {
        if (value !== undefined) return property.kind.check(value, property.options);
      } catch (error) {
        if (!(error instanceof InvalidValue)) throw error;
      }
    }
  }
  return undefined;
}
