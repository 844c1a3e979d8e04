import { untracked } from "../reactive/context.ts";
import { announceMember } from "../reactive/owner.ts";
import { watch } from "../reactive/watch.ts";
import type { ProjectSettings } from "../resources/project-settings.ts";
import { STATE, subtree, ViewPart } from "./node-state.ts";
import type { SceneTree } from "./scene-tree.ts";

export const SETTINGS = Symbol("settings");

/** One of a tree's settings, without subscribing to it. A link from every node would cost too much. */
export function peekSetting<Name extends keyof ProjectSettings>(
  tree: SceneTree | null,
  name: Name,
): ProjectSettings[Name] | undefined {
  return untracked(() => tree?.[SETTINGS].value?.[name]);
}

/** Tells all of a tree's nodes when a setting that they peek at has changed. */
export function followSettings({ root, [SETTINGS]: settings }: SceneTree): void {
  watch(
    () => settings.value?.theme ?? null,
    () => subtree(root).forEach((node) => announceMember(node, "themes")),
    { owner: root },
  );
  watch(
    () => settings.value?.pixelArt ?? false,
    () => subtree(root).forEach((node) => node[STATE].view?.invalidate(ViewPart.paint)),
    { owner: root },
  );
}
