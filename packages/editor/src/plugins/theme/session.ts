import { Control, type Node, type ReadonlyRef, type Ref, type Theme, type ThemeKeys } from "#core/index.js";
import type { Editor } from "../../public.ts";

/** What the parts of one open theme editor share. */
export interface Session {
  readonly editor: Editor;
  readonly theme: ReadonlyRef<Theme>;
  readonly keys: ReadonlyRef<ThemeKeys>;
  /** The variants that the open scene uses. */
  readonly sceneVariants: readonly string[];
  /** The class or the variant whose keys are on show. Empty for those of all controls. */
  readonly scope: Ref<string>;
  readonly showsScene: Ref<boolean>;
}

export function controlsIn(root: Node | null): Control[] {
  const nodes = root ? [root] : [];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes.filter((node) => node instanceof Control);
}
