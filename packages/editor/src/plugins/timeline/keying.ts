import {
  Animation,
  computed,
  Node,
  propertiesOf,
  Resource,
  type AnimationPlayer,
  type AnimationTrack,
  type Edit,
} from "#core/index.js";
import type { FieldButton, PropertyChange } from "../../public.ts";
import { BLANK_KEY, BLANK_TRACK, inserted, isAt, type PlacedKey } from "./key-edits.ts";
import type { Session } from "./session.ts";

/** What a track is for. */
export interface Subject {
  readonly node: Node;
  readonly kind: "property" | "method" | "signal";
  readonly member: string;
}

/** The most resources that are looked through, from a node to a property. */
const MOST_HOPS = 4;

export function kindOf({ property, method }: AnimationTrack): Subject["kind"] {
  return property ? "property" : method ? "method" : "signal";
}

export function rowOf({ bound, tracks }: Session, { node, kind, member }: Subject): number {
  return bound.findIndex((each, row) => each.node === node && each.member === member && tracks[row]?.[kind]);
}

export function newTrack(session: Session, edit: Edit, { node, kind, member }: Subject): AnimationTrack {
  return { ...BLANK_TRACK, node: session.pin(edit, node), [kind]: member };
}

/** Gives a property a key at the playhead, and a track if it has none. Without `value`, it is what the viewport shows. */
export function setKey(
  session: Session,
  edit: Edit,
  subject: Subject,
  change?: { readonly value: unknown },
): void {
  session.pause();
  const {
    latestTracks: before,
    time: { value: time },
  } = session;
  const name = session.player.value?.pathTo(subject.node);
  const isJustAdded = (track: AnimationTrack, row: number): boolean =>
    row >= session.tracks.length && track.node === name && track.property === subject.member;
  const found = Math.max(rowOf(session, subject), before.findIndex(isJustAdded));
  const [row, track] =
    found < 0 ? [before.length, newTrack(session, edit, subject)] : [found, before[found] as AnimationTrack];
  const bound = (session.player.value as AnimationPlayer).bindTrack(
    session.animation as Animation,
    track,
    session.authored,
  );
  const { value } = change ?? {
    value: (session.isPosing.value ? bound.valueAt(time) : undefined) ?? bound.currentValue,
  };
  if (value instanceof Node) session.pin(edit, value);
  const old = track.keys.find((key) => isAt(key, time));
  const keys: Omit<PlacedKey, "id">[] = [
    { row, key: { ...(old ?? BLANK_KEY), time, ...bound.keyWith(value) } },
  ];
  // One recorded key would hold the new value throughout, where a change from the present one is meant.
  const start =
    change && track.keys.length === 0 && time > 0
      ? [{ row, key: { ...BLANK_KEY, ...bound.keyWith(bound.currentValue) } }]
      : [];
  session.write(edit, inserted(inserted(before.toSpliced(row, 1, track), start).tracks, keys));
  session.row = row;
}

/** The resources in a value, each with the text that leads to it. */
function resourcesIn(name: string, value: unknown): [string, Resource][] {
  const entries =
    value instanceof Map || Array.isArray(value)
      ? [...value.entries()].map(([key, item]) => [`${name}.${String(key)}`, item])
      : [[name, value]];
  return entries.filter((entry): entry is [string, Resource] => entry[1] instanceof Resource);
}

/** The ways from a node to a resource. */
function pathsTo(session: Session, holder: Node | Resource, wanted: Resource, hops = MOST_HOPS): string[] {
  if (hops === 0 || holder instanceof Animation) return [];
  return propertiesOf(holder.constructor as typeof Node)
    .filter(({ kind }) => ["resource", "texture", "array", "map"].includes(kind))
    .flatMap(({ name }) => resourcesIn(name, session.authored(holder, name)))
    .flatMap(([path, inner]) =>
      inner === wanted ? path : pathsTo(session, inner, wanted, hops - 1).map((rest) => `${path}.${rest}`),
    );
}

/** What a row of the inspector is for. A resource stands for each selected node that holds it. */
function subjectsOf(session: Session, target: Node | Resource, name: string): Subject[] {
  if (
    !session.isShown.value ||
    !session.animation ||
    target === session.player.value ||
    target instanceof Animation
  )
    return [];
  if (target instanceof Node) return [{ node: target, kind: "property", member: name }];
  return session.editor.selection.flatMap((node) =>
    pathsTo(session, node, target)
      .slice(0, 1)
      .map((path): Subject => ({ node, kind: "property", member: `${path}.${name}` })),
  );
}

export function keyButtons(
  session: Session,
): (
  target: Node | Resource,
  info: { name: string; kind: string; label: string; disabled: boolean },
) => FieldButton | undefined {
  // As text, so that scrubbing between keys leaves the inspector alone.
  const keyedRows = computed(() =>
    session.tracks.map(({ keys }) => Number(keys.some((key) => isAt(key, session.time.value)))).join(""),
  );
  return (target, { name, kind, label, disabled }) => {
    const subjects = kind === "action" || disabled ? [] : subjectsOf(session, target, name);
    if (subjects.length === 0) return undefined;
    const rows = subjects.map((subject) => rowOf(session, subject));
    const hasTrack = rows.every((row) => row >= 0);
    return {
      label: `Key ${label}`,
      symbol: hasTrack ? "◆" : "◇",
      isPressed: hasTrack && rows.every((row) => keyedRows.value[row] === "1"),
      press: (edit) => subjects.forEach((subject) => setKey(session, edit, subject)),
    };
  };
}

/** Turns a gesture's value into keys. Says whether it did. */
export function record(session: Session, { target, name, value }: PropertyChange, edit: Edit): boolean {
  const subjects = subjectsOf(session, target, name);
  for (const subject of subjects) {
    // If the parts of a vector have tracks of their own, those get the keys.
    const parts =
      typeof value === "object" && value && rowOf(session, subject) < 0 ? Object.entries(value) : [];
    const partOf = (part: string): Subject => ({ ...subject, member: `${subject.member}.${part}` });
    if (!parts.some(([part]) => rowOf(session, partOf(part)) >= 0)) setKey(session, edit, subject, { value });
    else
      for (const [part, number] of parts)
        if (
          rowOf(session, partOf(part)) >= 0 ||
          number !== Reflect.get(session.authored(target, name) as object, part)
        )
          setKey(session, edit, partOf(part), { value: number });
  }
  return subjects.length > 0;
}
