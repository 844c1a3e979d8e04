import { followDrag } from "../shared/pointer-drag.ts";
import { keysOf, moved, scaled, settled, type Keyed, type PlacedKey } from "./key-edits.ts";
import type { Scale } from "./scale.ts";
import type { Session } from "./session.ts";

/** A rectangle of times and tracks. */
export interface Box {
  readonly start: number;
  readonly end: number;
  readonly top: number;
  readonly bottom: number;
}

/** Shows what `after` gives as the pointer moves, and makes the last of that one undo step. */
export function dragKeys(
  session: Session,
  press: PointerEvent,
  label: string,
  after: (before: Keyed, event: PointerEvent) => Keyed,
  onClick?: () => void,
): void {
  const before = session.keyed;
  let latest = before;
  followDrag(press, {
    move: (event) => (session.draft.value = (latest = after(before, event)).tracks),
    end: (hasMoved) => (hasMoved ? session.commit(label, settled(latest)) : onClick?.()),
    cancel: () => (session.draft.value = undefined),
  });
}

export function scrub(session: Session, scale: Scale, press: PointerEvent): void {
  const seek = (event: PointerEvent): void =>
    session.seek(session.snapped(scale.placeOf(event).time, event.altKey));
  seek(press);
  followDrag(press, { move: seek });
}

export function pressKey(
  session: Session,
  scale: Scale,
  press: PointerEvent,
  { id, row, key }: PlacedKey,
): void {
  const { selected } = session;
  session.row = row;
  if (press.shiftKey || press.ctrlKey || press.metaKey)
    return session.select(
      selected.has(id) ? [...selected].filter((other) => other !== id) : [...selected, id],
    );
  if (!selected.has(id)) session.select([id]);
  const grip = scale.placeOf(press).time - key.time;
  dragKeys(
    session,
    press,
    "Move keys",
    (before, event) =>
      moved(before, session.snapped(scale.placeOf(event).time - grip, event.altKey) - key.time),
    () => (session.select([id]), session.seek(key.time)),
  );
}

export function pressScaleHandle(
  session: Session,
  scale: Scale,
  press: PointerEvent,
  side: "start" | "end",
): void {
  let latest = session.keyed;
  dragKeys(session, press, "Scale keys", (before, event) => {
    const keyed = scaled(before, side, session.snapped(scale.placeOf(event).time, event.altKey));
    // Past the other end, it stays as short as it got.
    return keyed === before ? latest : (latest = keyed);
  });
}

export function selectInBox(
  session: Session,
  scale: Scale,
  press: PointerEvent,
  show: (box: Box | undefined) => void,
): void {
  const [from, before] = [scale.placeOf(press), session.selected];
  const kept = press.shiftKey || press.ctrlKey || press.metaKey ? [...before] : [];
  if (from.row < session.tracks.length) session.row = Math.floor(from.row);
  session.select(kept);
  followDrag(press, {
    move(event) {
      const to = scale.placeOf(event);
      const [start, end] = [Math.min(from.time, to.time), Math.max(from.time, to.time)];
      const [top, bottom] = [Math.min(from.row, to.row), Math.max(from.row, to.row)];
      const reach = 4 / scale.pixelsPerSecond;
      const inside = session.tracks
        .flatMap((_, row) => (row + 0.75 >= top && row + 0.25 <= bottom ? keysOf(session.tracks, row) : []))
        .filter(({ key }) => key.time >= start - reach && key.time <= end + reach);
      session.select([...kept, ...inside.map(({ id }) => id)]);
      show({ start, end, top, bottom });
    },
    end: () => show(undefined),
    cancel: () => (show(undefined), session.select(before)),
  });
}
