import type { AnimationKey, AnimationTrack } from "#core/index.js";

// Changes to the keys of an animation, as pure functions. A key that moves keeps its place in its list, so that only its own
// line of the file changes.

export type Tracks = readonly AnimationTrack[];

/** The index of a track, and of a key in it. */
export type KeyId = `${number}:${number}`;

/** Tracks, and which of their keys are selected. */
export interface Keyed {
  readonly tracks: Tracks;
  readonly selected: ReadonlySet<KeyId>;
}

export interface PlacedKey {
  readonly id: KeyId;
  readonly row: number;
  readonly key: AnimationKey;
}

export const BLANK_KEY: AnimationKey = {
  time: 0,
  value: null,
  resource: null,
  resources: [],
  args: [],
  easing: "linear",
};

export const BLANK_TRACK: AnimationTrack = {
  node: ".",
  property: "",
  method: "",
  signal: "",
  interpolation: "linear",
  wrap: true,
  shared: false,
  enabled: true,
  keys: [],
};

/** A time as it is saved. */
export function tidy(time: number): number {
  return Math.max(0, Math.round(time * 1e4) / 1e4);
}

export function isAt(key: AnimationKey, time: number): boolean {
  return tidy(key.time) === tidy(time);
}

export function keysOf(tracks: Tracks, row: number): PlacedKey[] {
  return (tracks[row]?.keys ?? []).map((key, i) => ({ id: `${row}:${i}`, row, key }));
}

export function selectedKeys({ tracks, selected }: Keyed): PlacedKey[] {
  return [...selected].flatMap((id) => {
    const [row = 0, index = 0] = id.split(":").map(Number);
    const key = tracks[row]?.keys[index];
    return key ? { id, row, key } : [];
  });
}

/** The times of the first and the last selected key. */
export function spanOf(keyed: Keyed): { readonly start: number; readonly end: number } {
  const times = selectedKeys(keyed).map(({ key }) => key.time);
  return {
    start: times.reduce((a, b) => Math.min(a, b), Infinity),
    end: times.reduce((a, b) => Math.max(a, b), -Infinity),
  };
}

function withSelected(keyed: Keyed, change: (key: AnimationKey) => AnimationKey | []): Tracks {
  const rows = new Set(selectedKeys(keyed).map(({ row }) => row));
  return keyed.tracks.map((track, row) =>
    rows.has(row)
      ? {
          ...track,
          keys: track.keys.flatMap((key, i) => (keyed.selected.has(`${row}:${i}`) ? change(key) : key)),
        }
      : track,
  );
}

export function changed(keyed: Keyed, change: (key: AnimationKey) => Partial<AnimationKey>): Keyed {
  return { ...keyed, tracks: withSelected(keyed, (key) => ({ ...key, ...change(key) })) };
}

export function deleted(keyed: Keyed): Keyed {
  return { tracks: withSelected(keyed, () => []), selected: new Set() };
}

/** The selected keys, all later by the same time. They stop at 0. */
export function moved(keyed: Keyed, seconds: number): Keyed {
  const shift = Math.max(seconds, -spanOf(keyed).start);
  return shift === 0 ? keyed : changed(keyed, ({ time }) => ({ time: tidy(time + shift) }));
}

/** The selected keys, stretched so that one end of their span is at `time` and the other stays. */
export function scaled(keyed: Keyed, side: "start" | "end", time: number): Keyed {
  const span = spanOf(keyed);
  const fixed = span[side === "start" ? "end" : "start"];
  const factor = (Math.max(0, time) - fixed) / (span[side] - fixed);
  return factor > 0 && factor < Infinity
    ? changed(keyed, (key) => ({ time: tidy(fixed + (key.time - fixed) * factor) }))
    : keyed;
}

/** Without the keys that selected ones have landed on. A method may be called twice at once, so its keys all stay. */
export function settled({ tracks, selected }: Keyed): Keyed {
  const after = new Set<KeyId>();
  const kept = tracks.map((track, row) => {
    const keys = keysOf(tracks, row);
    const taken = new Set(keys.filter(({ id }) => selected.has(id)).map(({ key }) => tidy(key.time)));
    const left = keys.filter(
      ({ id, key }) => selected.has(id) || !track.property || !taken.has(tidy(key.time)),
    );
    left.forEach(({ id }, i) => selected.has(id) && after.add(`${row}:${i}`));
    return left.length === keys.length ? track : { ...track, keys: left.map(({ key }) => key) };
  });
  return { tracks: kept, selected: after };
}

/** With keys added to tracks, each in place of any at its time. They become the selection. */
export function inserted(tracks: Tracks, added: readonly Omit<PlacedKey, "id">[]): Keyed {
  const selected = new Set<KeyId>();
  const changedTracks = tracks.map((track, row) => {
    const own = new Set(
      added.filter((each) => each.row === row).map(({ key }) => ({ ...key, time: tidy(key.time) })),
    );
    if (own.size === 0) return track;
    const keys = [...track.keys];
    for (const key of own) {
      const same = keys.findIndex(
        (other) => isAt(other, key.time) && (track.property !== "" || !own.has(other)),
      );
      const later = keys.findIndex((other) => other.time > key.time);
      if (same >= 0) keys[same] = key;
      else keys.splice(later < 0 ? keys.length : later, 0, key);
    }
    keys.forEach((key, i) => own.has(key) && selected.add(`${row}:${i}`));
    return { ...track, keys };
  });
  return { tracks: changedTracks, selected };
}
