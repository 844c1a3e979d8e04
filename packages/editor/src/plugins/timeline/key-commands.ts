import { Node, type AnimationKey, type AnimationTrack } from "#core/index.js";
import {
  BLANK_KEY,
  deleted,
  inserted,
  isAt,
  keysOf,
  moved,
  scaled,
  selectedKeys,
  settled,
  spanOf,
  type Keyed,
  type PlacedKey,
} from "./key-edits.ts";
import { kindOf, newTrack, rowOf, type Subject } from "./keying.ts";
import type { Session } from "./session.ts";

/** The copied keys of one track. Their times count from the first copied key. */
interface Copied {
  readonly track: AnimationTrack;
  readonly member: string;
  readonly nodePath: string | undefined;
  readonly keys: readonly AnimationKey[];
}

let clipboard: readonly Copied[] = [];

function copyOf(session: Session): Copied[] {
  const { start } = spanOf(session.keyed);
  const keys = selectedKeys(session.keyed);
  return session.tracks.flatMap((track, row) => {
    const own = keys
      .filter((each) => each.row === row)
      .map(({ key }) => ({ ...key, time: key.time - start }));
    const { member = "", node } = session.bound[row] ?? {};
    return own.length > 0 ? { track, member, nodePath: node?.nodePath, keys: own } : [];
  });
}

/** Keys of one track go to the present track if they fit it. Others go to their own, which is made if need be. */
function place(session: Session, label: string, copied: readonly Copied[]): void {
  if (copied.length === 0) return;
  session.pause();
  session.editor.edit(label, (edit) => {
    const tracks = [...session.tracks];
    const added = copied.flatMap(({ track, member, nodePath, keys }): Omit<PlacedKey, "id">[] => {
      const [present, bound] = [tracks[session.row], session.bound[session.row]];
      const fits =
        copied.length === 1 &&
        present &&
        kindOf(present) === kindOf(track) &&
        (!track.property || keys.every((key) => bound?.valueOfKey(key) !== undefined));
      const node = nodePath === undefined ? undefined : session.editor.root?.findNode(nodePath);
      let row = fits
        ? session.row
        : node
          ? rowOf(session, { node, kind: kindOf(track), member })
          : tracks.findIndex(
              (other) => other.node === track.node && other[kindOf(track)] === track[kindOf(track)],
            );
      if (row < 0)
        row = tracks.push({ ...track, node: node ? session.pin(edit, node) : track.node, keys: [] }) - 1;
      return keys.map((key) => ({ row, key: { ...key, time: key.time + session.time.value } }));
    });
    session.write(edit, inserted(tracks, added));
  });
}

export function copyKeys(session: Session): void {
  if (session.selected.size > 0) clipboard = copyOf(session);
}

/** At the playhead. */
export function pasteKeys(session: Session): void {
  place(session, "Paste keys", clipboard);
}

/** At the playhead. */
export function duplicateKeys(session: Session): void {
  place(session, "Duplicate keys", copyOf(session));
}

export function deleteKeys(session: Session): void {
  if (session.selected.size > 0) session.commit("Delete keys", deleted(session.keyed));
}

/** Adds a key with the value that the track has there already. */
export function addKey(session: Session, row: number, time: number): void {
  const [track, bound] = [session.tracks[row], session.bound[row]];
  if (!track || !bound || (track.property && !bound.property)) return;
  const existing = keysOf(session.tracks, row).find(({ key }) => isAt(key, time));
  if (existing) return session.select([existing.id]);
  const value = bound.property && (bound.valueAt(time) ?? bound.currentValue);
  session.editor.edit("Add key", (edit) => {
    if (value instanceof Node) session.pin(edit, value);
    const key = { ...BLANK_KEY, time, ...(bound.property && bound.keyWith(value)) };
    session.write(edit, inserted(session.tracks, [{ row, key }]));
  });
}

/** Takes steps until no key lands on another, so that the keyboard cannot wipe out the keys that it passes. */
function stepClear(session: Session, label: string, after: (seconds: number) => Keyed, steps: number): void {
  const count = ({ tracks }: Keyed): number => tracks.reduce((sum, { keys }) => sum + keys.length, 0);
  if (session.selected.size === 0) return;
  for (let extra = 0; extra < 100; extra++) {
    const keyed = after((steps + extra * Math.sign(steps)) * session.step.value);
    if (count(settled(keyed)) === count(keyed)) return session.commit(label, keyed);
  }
}

export function nudgeKeys(session: Session, steps: number): void {
  stepClear(session, "Move keys", (seconds) => moved(session.keyed, seconds), steps);
}

/** Moves the last selected key, and the others in proportion. */
export function stretchKeys(session: Session, steps: number): void {
  stepClear(
    session,
    "Scale keys",
    (seconds) => scaled(session.keyed, "end", spanOf(session.keyed).end + seconds),
    steps,
  );
}

export function addTrack(session: Session, subject: Subject): void {
  const found = rowOf(session, subject);
  const row = found < 0 ? session.tracks.length : found;
  if (found < 0)
    session.editor.edit("Add track", (edit) =>
      session.write(edit, {
        tracks: [...session.tracks, newTrack(session, edit, subject)],
        selected: new Set(),
      }),
    );
  session.row = row;
}

export function deleteTrack(session: Session): void {
  if (session.tracks.length > 0)
    session.commit("Delete track", { tracks: session.tracks.toSpliced(session.row, 1), selected: new Set() });
}
