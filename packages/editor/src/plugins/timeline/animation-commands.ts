import { Animation, type AnimationPlayer, type Edit } from "#core/index.js";
import { freeName } from "../shared/floating-window.ts";
import type { Session } from "./session.ts";

type Entry = readonly [string, Animation | null];

function change(
  session: Session,
  label: string,
  entries: (before: Entry[]) => Entry[],
  autoplay?: string,
): void {
  const player = session.player.value as AnimationPlayer;
  const wasAutoplay = player.autoplay === session.name;
  const write = (edit: Edit): void =>
    edit.set(player, "animations", new Map(entries([...player.animations])));
  if (wasAutoplay && autoplay !== undefined) setAutoplay(session, autoplay, label, write);
  else session.editor.edit(label, write);
}

export function setAutoplay(
  session: Session,
  name: string,
  label = "Set autoplay",
  first?: (edit: Edit) => void,
): void {
  const player = session.player.value as AnimationPlayer;
  const gesture = session.editor.beginEdit(label);
  try {
    gesture.change((edit) => (first?.(edit), name === "" && edit.reset(player, "autoplay")));
    // Even for none, if a base scene gives one.
    if (player.autoplay !== name) gesture.change((edit) => edit.set(player, "autoplay", name));
    gesture.commit();
  } finally {
    gesture.cancel();
  }
}

function add(session: Session, label: string, base: string, animation: Animation): void {
  const name = freeName(base, (session.player.value as AnimationPlayer).animations);
  change(session, label, (before) => [...before, [name, animation]]);
  session.choose(name);
}

export function newAnimation(session: Session): void {
  // Given now, so that they come before the tracks in the file.
  add(session, "New animation", "animation", new Animation({ length: 1, loop: "none" }));
}

export function duplicateAnimation(session: Session): void {
  if (session.animation)
    add(session, "Duplicate animation", session.name ?? "", session.animation.duplicate());
}

export function deleteAnimation(session: Session): void {
  change(session, "Delete animation", (before) => before.filter(([name]) => name !== session.name), "");
  session.choose("");
}

/** Returns why it cannot, if it cannot. */
export function renameAnimation(session: Session, to: string): string | undefined {
  if (to === session.name) return undefined;
  if (to === "") return "It needs a name.";
  if (session.player.value?.animations.has(to)) return `There is one called "${to}" already.`;
  change(
    session,
    "Rename animation",
    (before) => before.map(([name, each]) => [name === session.name ? to : name, each]),
    to,
  );
  session.renamed(to);
  return undefined;
}
