import type { Ref, Vec2 } from "#core/index.js";
import type { EditorStorage } from "./storage.ts";

/** What the user has chosen about the editor itself. */
export interface Preferences {
  readonly theme: Ref<"dark" | "light">;
  /** The window to show the game in. Null for the project's design size. */
  readonly previewSize: Ref<Vec2 | null>;
  readonly snapsToPixels: Ref<boolean>;
  readonly snapsToGrid: Ref<boolean>;
  readonly snapsToNeighbours: Ref<boolean>;
  readonly gridSize: Ref<number>;
  /** The sizes of docks and panels, in pixels. */
  readonly sizes: Ref<Readonly<Record<string, number>>>;
  /** Whether each panel and inspector section is open, where the user has said. */
  readonly isOpen: Ref<Readonly<Record<string, boolean>>>;
}

export function loadPreferences(storage: EditorStorage): Preferences {
  return {
    theme: storage.remembered<"dark" | "light">("theme", "dark"),
    previewSize: storage.remembered<Vec2 | null>("previewSize", null),
    snapsToPixels: storage.remembered("snapsToPixels", true),
    snapsToGrid: storage.remembered("snapsToGrid", false),
    snapsToNeighbours: storage.remembered("snapsToNeighbours", true),
    gridSize: storage.remembered("gridSize", 16),
    sizes: storage.remembered("sizes", {}),
    isOpen: storage.remembered("isOpen", {}),
  };
}
