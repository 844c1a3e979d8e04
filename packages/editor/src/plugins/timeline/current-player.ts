import { AnimationPlayer, effect, untracked, watch, type Node } from "#core/index.js";
import type { Cleanup } from "../../public.ts";
import type { Session } from "./session.ts";

function playersIn(root: Node): AnimationPlayer[] {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes.filter((node) => node instanceof AnimationPlayer);
}

/** Keeps the session on the player that was selected last, also while other nodes are, and when an edit makes it anew. */
export function followPlayer(session: Session): Cleanup {
  const { editor, player } = session;
  let place = { file: editor.path, path: "", name: "" };
  const cleanups = [
    watch(
      () => editor.selection.find((node) => node instanceof AnimationPlayer),
      (selected) => {
        if (!selected || selected === player.value) return;
        if (
          place.file !== editor.path ||
          (player.value?.isFreed !== true && place.path !== selected.nodePath)
        ) {
          session.rest();
          session.choose(selected.autoplay);
        }
        player.value = selected;
      },
      { immediate: true },
    ),
    effect(() => {
      const [current, { root, path: file }] = [player.value, editor];
      if (!current) return;
      if (!current.isFreed)
        return void (
          current.isInsideTree &&
          root &&
          (place = { file: untracked(() => editor.path), path: current.nodePath, name: current.name })
        );
      // The scene is whole again only when the edit is over.
      queueMicrotask(() => {
        if (player.value !== current) return;
        const players =
          editor.root && file === place.file && editor.path === file ? playersIn(editor.root) : [];
        const named = players.filter(({ name }) => name === place.name);
        player.value =
          players.find(({ nodePath }) => nodePath === place.path) ??
          (named.length === 1 ? named[0] : undefined);
      });
    }),
  ];
  return () => cleanups.forEach((cleanup) => cleanup());
}
