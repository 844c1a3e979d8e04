import {
  addKey,
  copyKeys,
  deleteKeys,
  deleteTrack,
  duplicateKeys,
  nudgeKeys,
  pasteKeys,
  stretchKeys,
} from "./key-commands.ts";
import { isAt, keysOf, spanOf } from "./key-edits.ts";
import type { Scale } from "./scale.ts";
import type { Session } from "./session.ts";

/** Moves the playhead to the track's next key one way, and selects that. */
function goToKey(session: Session, way: number, isAdding: boolean): void {
  const now = session.time.value;
  const keys = keysOf(session.tracks, session.row).sort((a, b) => (a.key.time - b.key.time) * way);
  const last = keys.findLastIndex(({ id }) => session.selected.has(id));
  // The playhead cannot follow to a key that is past the end.
  const isOnKey =
    last >= 0 &&
    keys.some(
      ({ id, key }) =>
        session.selected.has(id) && (isAt(key, now) || (key.time > session.length && now === session.length)),
    );
  const next = isOnKey
    ? keys[last + 1]
    : keys.find(({ key }) => isAt(key, now) || (key.time - now) * way > 0);
  if (!next) return;
  session.select([...(isAdding ? session.selected : []), next.id]);
  session.seek(next.key.time);
}

/** Moves to another track. With `isAdding`, its keys in the span of the selection join that. */
function goToRow(session: Session, way: number, isAdding: boolean): void {
  const { start, end } = spanOf(session.keyed);
  session.row = Math.max(0, session.row + way);
  session.row = Math.min(session.row, session.tracks.length - 1);
  const inSpan = keysOf(session.tracks, session.row).filter(
    ({ key }) => key.time >= start && key.time <= end,
  );
  if (isAdding) session.select([...session.selected, ...inSpan.map(({ id }) => id)]);
}

export function stepPlayhead(session: Session, steps: number): void {
  session.seek(session.snapped(session.time.value + steps * session.step.value));
}

/** The playhead stays on a key that it is on, so that the next arrow goes on from there. */
function nudge(session: Session, steps: number): void {
  const { start } = spanOf(session.keyed);
  nudgeKeys(session, steps);
  if (session.isPosing.value && session.time.value === start) session.seek(spanOf(session.keyed).start);
}

function commandsOf(session: Session, scale: Scale): Record<string, () => unknown> {
  const ways = (
    name: string,
    run: (way: number) => unknown,
    keys = ["ArrowLeft", "ArrowRight"],
  ): Record<string, () => unknown> =>
    Object.fromEntries(keys.map((key, i) => [name + key, () => run(2 * i - 1)]));
  const vertical = ["ArrowUp", "ArrowDown"];
  const insert = (): void => (session.pause(), addKey(session, session.row, session.time.value));
  return {
    ...ways("", (way) => goToKey(session, way, false)),
    ...ways("Shift+", (way) => goToKey(session, way, true)),
    ...ways("Alt+", (way) => nudge(session, way)),
    ...ways("Alt+Shift+", (way) => stretchKeys(session, way)),
    ...ways("", (way) => goToRow(session, way, false), vertical),
    ...ways("Shift+", (way) => goToRow(session, way, true), vertical),
    ...ways("", (way) => stepPlayhead(session, way), [",", "."]),
    ...ways("", (way) => session.seek(way * session.length), ["Home", "End"]),
    " ": () => session.togglePlaying(),
    r: () => session.toggleRecording(),
    k: insert,
    Enter: insert,
    Delete: () => deleteKeys(session),
    Backspace: () => deleteKeys(session),
    "Shift+Delete": () => deleteTrack(session),
    Escape: () => (session.selected.size > 0 ? session.select([]) : session.rest()),
    "Ctrl+a": () =>
      session.select(session.tracks.flatMap((_, row) => keysOf(session.tracks, row)).map(({ id }) => id)),
    "Ctrl+c": () => copyKeys(session),
    "Ctrl+x": () => (copyKeys(session), deleteKeys(session)),
    "Ctrl+v": () => pasteKeys(session),
    "Ctrl+d": () => duplicateKeys(session),
    "+": () => scale.zoomBy(1.5),
    "=": () => scale.zoomBy(1.5),
    "-": () => scale.zoomBy(1 / 1.5),
    f: () => scale.fit(),
  };
}

/** Runs the timeline's command for a key, if it has one. The editor's own shortcuts then do not see that key. */
export function handleKey(session: Session, scale: Scale, event: KeyboardEvent): void {
  const isCharacter = event.key.length === 1;
  const name = [
    (event.ctrlKey || event.metaKey) && "Ctrl",
    event.altKey && "Alt",
    // Some keyboards need Shift for "+" and ".".
    event.shiftKey && (!isCharacter || /\p{L}/u.test(event.key)) && "Shift",
    isCharacter ? event.key.toLowerCase() : event.key,
  ];
  const command = commandsOf(session, scale)[name.filter(Boolean).join("+")];
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  command();
  scale.reveal(session.time.value, session.row);
}
