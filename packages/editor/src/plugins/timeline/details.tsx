import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { prop, type AnimationKey, type AnimationTrack, type Edit, type Property } from "#core/index.js";
import type { ValueField } from "../../public.ts";
import { Filled } from "../shared/controls.tsx";
import { following } from "../shared/following.ts";
import { CurveView } from "./curve-view.tsx";
import { copyKeys, deleteKeys, deleteTrack, pasteKeys } from "./key-commands.ts";
import { BLANK_TRACK, changed, moved, selectedKeys, spanOf } from "./key-edits.ts";
import type { Session } from "./session.ts";

const TIME = prop.float(0, {
  min: 0,
  max: 1e6,
  step: 0.05,
  description: "In seconds. With several keys, that of the first.",
});
const ARGUMENTS = prop.array(prop.data(0));
const TRACK_FIELDS = [
  ["interpolation", "Interpolation", prop.enum(["step", "linear", "cubic"], "linear")],
  ["wrap", "Wrap", prop.bool(true, { description: "In a loop, goes from the last key to the first." })],
  [
    "shared",
    "Shared",
    prop.bool(false, { description: "Changes the resource for all who share it, not only for this node." }),
  ],
  ["enabled", "Enabled", prop.bool(true)],
] as const;

function Field({ session, ...field }: { session: Session } & ValueField): VNode {
  function fill(element: HTMLElement): () => void {
    try {
      return session.editor.mountField(element, field);
    } catch {
      element.textContent = "This value is a node. Set it in the inspector, and key it there.";
      return () => element.replaceChildren();
    }
  }
  return <Filled fill={fill} inputs={[field.property]} />;
}

const KeyFields = following(({ session }: { session: Session }): VNode => {
  const keys = selectedKeys(session.keyed);
  const [first] = keys;
  const paste = (
    <button
      type="button"
      class="tm-button"
      title="At the playhead (Ctrl+V)"
      onClick={() => pasteKeys(session)}
    >
      Paste
    </button>
  );
  if (!first)
    return (
      <>
        <p class="tm-hint">Select a key, or double-click a track to add one.</p>
        <div class="tm-timeline-buttons">{paste}</div>
      </>
    );
  const { property } = session.bound[first.row] ?? {};
  const isOneTrack = keys.every(({ row }) => row === first.row);
  const isCue = !session.tracks[first.row]?.property;
  // A field outlasts this rendering, and is asked once more after the selection has changed.
  const current = (): (typeof keys)[number] | undefined => selectedKeys(session.keyed)[0];
  const change = (edit: Edit, parts: Partial<AnimationKey>): void =>
    session.write(
      edit,
      changed(session.keyed, () => parts),
    );
  function value(): unknown {
    const { row, key } = current() ?? (first as (typeof keys)[number]);
    const bound = session.bound[row];
    const own = bound && bound.property === property ? bound : initial;
    return own?.valueOfKey(key) ?? own?.currentValue;
  }
  const initial = session.bound[first.row];
  return (
    <>
      <Field
        session={session}
        label="Time"
        property={TIME as Property<unknown>}
        get={() => (session.selected.size > 0 ? spanOf(session.keyed).start : 0)}
        set={(time, edit) =>
          session.write(edit, moved(session.keyed, (time as number) - spanOf(session.keyed).start))
        }
      />
      {isOneTrack && property && (
        <Field
          session={session}
          label="Value"
          property={property}
          get={value}
          set={(to, edit) => change(edit, session.bound[current()?.row ?? 0]?.keyWith(to) ?? {})}
        />
      )}
      {isOneTrack && isCue && (
        <Field
          session={session}
          label="Args"
          property={ARGUMENTS as Property<unknown>}
          get={() => current()?.key.args ?? []}
          set={(args, edit) => change(edit, { args: args as AnimationKey["args"] })}
        />
      )}
      <div class="tm-timeline-buttons">
        <button type="button" class="tm-button" title="Ctrl+C" onClick={() => copyKeys(session)}>
          Copy
        </button>
        {paste}
        <button type="button" class="tm-button" title="Delete" onClick={() => deleteKeys(session)}>
          Delete
        </button>
      </div>
    </>
  );
});

const TrackFields = following(({ session }: { session: Session }): VNode => {
  const [track, bound] = [session.tracks[session.row], session.bound[session.row]];
  if (!track || !bound) return <p class="tm-hint">This animation has no tracks.</p>;
  function change(edit: Edit, parts: Partial<AnimationTrack>): void {
    const { tracks, selected, row } = session;
    session.write(edit, {
      tracks: tracks.with(row, { ...(tracks[row] as AnimationTrack), ...parts }),
      selected,
    });
  }
  const [node] = session.editor.selection;
  const applies = {
    interpolation: !!track.property,
    wrap: !!track.property && session.animation?.loop !== "none",
    shared: !!bound.target && bound.target !== bound.node,
    enabled: true,
  };
  return (
    <>
      {bound.problem && <p class="tm-warning-text">{bound.problem}</p>}
      {TRACK_FIELDS.filter(([name]) => applies[name]).map(([name, label, property]) => (
        <Field
          key={name}
          session={session}
          label={label}
          property={property as Property<unknown>}
          get={() => (session.tracks[session.row] ?? BLANK_TRACK)[name]}
          set={(value, edit) => change(edit, { [name]: value })}
        />
      ))}
      <div class="tm-timeline-buttons">
        {node && node !== bound.node && node !== session.player.value && (
          <button
            type="button"
            class="tm-button"
            title="Makes this track animate the selected node"
            onClick={() =>
              session.editor.edit("Move track", (edit) => change(edit, { node: session.pin(edit, node) }))
            }
          >
            <span>Move to {node.name}</span>
          </button>
        )}
        <button type="button" class="tm-button" title="Shift+Delete" onClick={() => deleteTrack(session)}>
          Delete track
        </button>
      </div>
    </>
  );
});

const PAGES = { Key: KeyFields, Curve: CurveView, Track: TrackFields };

/** The side of the timeline that has the fields of the selected keys, and of the present track. */
export function Details({ session }: { session: Session }): VNode {
  const [name, setName] = useState<keyof typeof PAGES>("Key");
  const Page = PAGES[name];
  return (
    <div class="tm-timeline-details" role="group" aria-label="Details">
      <div class="tm-timeline-pages">
        {(Object.keys(PAGES) as (keyof typeof PAGES)[]).map((each) => (
          <button
            key={each}
            type="button"
            class="tm-flat"
            aria-pressed={each === name}
            onClick={() => setName(each)}
          >
            {each}
          </button>
        ))}
      </div>
      <div class="tm-timeline-page">
        <Page session={session} />
      </div>
    </div>
  );
}
