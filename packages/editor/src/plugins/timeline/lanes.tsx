import { Parentheses, Radio, TriangleAlert } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { AnimationTrack } from "#core/index.js";
import { following } from "../shared/following.ts";
import { AddTrack } from "./add-track.tsx";
import { pressKey, selectInBox, type Box } from "./gestures.ts";
import { addKey } from "./key-commands.ts";
import { keysOf, selectedKeys } from "./key-edits.ts";
import { Ruler, ticksOf, type ViewProps } from "./ruler.tsx";
import { NAMES_WIDTH, ROW_HEIGHT, RULER_HEIGHT } from "./scale.ts";
import type { Session } from "./session.ts";
import { handleKey } from "./shortcuts.ts";

export function titleOf({ bound, tracks }: Session, row: number): string {
  return `${bound[row]?.node?.name ?? tracks[row]?.node} ${bound[row]?.member}`;
}

const Row = following(({ session, scale, row }: ViewProps & { row: number }) => {
  const { tracks, selected, length, editor } = session;
  const [track, bound] = [tracks[row] as AnimationTrack | undefined, session.bound[row]];
  if (!track || !bound) return undefined;
  const { left } = scale.scroll.value;
  const [first, last] = [scale.timeOf(left - 8), scale.timeOf(left + scale.visibleWidth + 8)];
  const Icon = bound.problem ? TriangleAlert : track.method ? Parentheses : track.signal ? Radio : undefined;
  const title = titleOf(session, row);
  return (
    <div
      class="tm-timeline-row"
      role="group"
      aria-label={title}
      data-current={row === session.row}
      data-enabled={track.enabled}
      style={{ top: `${row * ROW_HEIGHT}px` }}
    >
      <div
        class="tm-timeline-name"
        title={bound.problem ?? title}
        onPointerDown={(event) => {
          event.stopPropagation();
          session.row = row;
          session.select([]);
          if (bound.node) editor.select([bound.node]);
        }}
        onDblClick={(event) => (
          event.stopPropagation(),
          session.select(keysOf(tracks, row).map(({ id }) => id))
        )}
      >
        <span class="tm-hint">{bound.node?.name ?? track.node}</span>
        <span>{bound.member}</span>
        {Icon && <Icon size={13} class={bound.problem ? "tm-warning-text" : "tm-hint"} aria-hidden="true" />}
      </div>
      {keysOf(tracks, row)
        .filter(({ key }) => key.time >= first && key.time <= last)
        .map((placed) => (
          <div
            key={placed.id}
            class="tm-timeline-key"
            role="img"
            aria-label={`Key at ${placed.key.time} s`}
            title={`${placed.key.time} s${placed.key.time > length ? ": past the end, so it has no effect" : ""}`}
            data-selected={selected.has(placed.id)}
            data-shape={
              !track.property
                ? "cue"
                : track.interpolation === "step"
                  ? "step"
                  : placed.key.easing === "linear"
                    ? undefined
                    : "eased"
            }
            style={{ left: `${NAMES_WIDTH + scale.xOf(placed.key.time)}px` }}
            onPointerDown={(event) => (
              event.stopPropagation(),
              event.button === 0 && pressKey(session, scale, event, placed)
            )}
          />
        ))}
    </div>
  );
});

const Playhead = following(({ session, scale }: ViewProps): VNode => (
  <div
    class="tm-timeline-playhead"
    style={{ translate: `${NAMES_WIDTH + scale.xOf(Math.min(session.time.value, session.length))}px` }}
  />
));

/** Tells a screen reader where the keyboard is. */
const Status = following(({ session }: { session: Session }): VNode => {
  const keys = selectedKeys(session.keyed);
  const chosen =
    keys.length === 1 ? `key at ${keys[0]?.key.time} s selected` : `${keys.length} keys selected`;
  return (
    <div class="tm-timeline-status" aria-live="polite">
      {session.tracks.length > 0 && `${titleOf(session, session.row)}, ${chosen}`}
    </div>
  );
});

/** The ruler and the tracks. Only the tracks and keys on show have elements. */
export const Lanes = following(({ session, scale }: ViewProps): VNode => {
  const scroller = useRef<HTMLDivElement>(null);
  const lanes = useRef<HTMLDivElement>(null);
  const [box, setBox] = useState<Box | undefined>(undefined);
  useLayoutEffect(() => {
    const element = (scale.element = scroller.current as HTMLElement);
    const observer = new ResizeObserver(
      () => (scale.size.value = { width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const scroll = scale.scroll.value;
  useLayoutEffect(() => scroller.current?.scrollTo(scroll), [scroll]);
  const count = session.tracks.length;
  useLayoutEffect(
    () => scale.reveal(scale.timeOf(scroll.left + scale.visibleWidth / 2), session.row),
    [session.row],
  );
  const first = Math.max(0, Math.floor(scroll.top / ROW_HEIGHT) - 1);
  const rows = Array.from(
    { length: Math.max(0, Math.min(count - first, Math.ceil(scale.size.value.height / ROW_HEIGHT) + 2)) },
    (_, i) => first + i,
  );
  const at = (time: number): string => `${NAMES_WIDTH + scale.xOf(time)}px`;
  return (
    <div
      ref={scroller}
      class="tm-timeline-scroller"
      style={{
        "--names": `${NAMES_WIDTH}px`,
        "--row": `${ROW_HEIGHT}px`,
        "--ruler": `${RULER_HEIGHT}px`,
        "--width": `${NAMES_WIDTH + scale.width}px`,
      }}
      onScroll={({ currentTarget: { scrollLeft: left, scrollTop: top } }) =>
        (scale.scroll.value = { left, top })
      }
      onWheel={(event) => {
        if (!event.ctrlKey && !event.metaKey) return;
        event.preventDefault();
        scale.zoomBy(2 ** (-Math.max(-100, Math.min(100, event.deltaY)) / 200), scale.placeOf(event).time);
      }}
    >
      <div class="tm-timeline-head">
        <AddTrack session={session} onAdded={() => lanes.current?.focus()} />
        <div
          onKeyDown={(event) => handleKey(session, scale, event)}
          onMouseDown={(event) => (event.preventDefault(), lanes.current?.focus({ preventScroll: true }))}
        >
          <Ruler session={session} scale={scale} />
        </div>
      </div>
      <div
        ref={lanes}
        class="tm-timeline-lanes"
        role="application"
        tabIndex={0}
        aria-label="Keys"
        aria-description="Arrows go from key to key. Alt with an arrow moves keys, K adds one, and Space plays."
        style={{ height: `${count * ROW_HEIGHT}px` }}
        onKeyDown={(event) => handleKey(session, scale, event)}
        onPointerDown={(event) => event.button === 0 && selectInBox(session, scale, event, setBox)}
        onDblClick={(event) => {
          const { row, time } = scale.placeOf(event);
          if (!(event.target as Element).matches(".tm-timeline-key"))
            addKey(session, Math.floor(row), session.snapped(time, event.altKey));
        }}
      >
        {ticksOf(scale).map((time) => (
          <div key={time} class="tm-timeline-line" style={{ left: at(time) }} />
        ))}
        <div class="tm-timeline-after" style={{ left: at(session.length) }} />
        {rows.map((row) => (
          <Row key={`row ${row}`} session={session} scale={scale} row={row} />
        ))}
        {count === 0 && (
          <p class="tm-hint">
            Select a node, and press ◇ beside one of its properties. Or press Record, and move it.
          </p>
        )}
        <Playhead session={session} scale={scale} />
        {box && (
          <div
            class="tm-timeline-box"
            style={{
              left: at(box.start),
              width: `${(box.end - box.start) * scale.pixelsPerSecond}px`,
              top: `${box.top * ROW_HEIGHT}px`,
              height: `${(box.bottom - box.top) * ROW_HEIGHT}px`,
            }}
          />
        )}
        <Status session={session} />
      </div>
    </div>
  );
});
