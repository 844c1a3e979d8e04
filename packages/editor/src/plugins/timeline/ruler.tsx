import type { VNode } from "preact";
import { following } from "../shared/following.ts";
import { pressScaleHandle, scrub } from "./gestures.ts";
import { spanOf, tidy } from "./key-edits.ts";
import type { Scale } from "./scale.ts";
import type { Session } from "./session.ts";
import { stepPlayhead } from "./shortcuts.ts";

export interface ViewProps {
  readonly session: Session;
  readonly scale: Scale;
}

/** The round times on show that are far enough apart for their labels. */
export function ticksOf(scale: Scale): number[] {
  const least = 52 / scale.pixelsPerSecond;
  const power = 10 ** Math.floor(Math.log10(least));
  const gap = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const { left } = scale.scroll.value;
  const first = Math.max(0, Math.floor(scale.timeOf(left) / gap));
  const last = Math.floor(scale.timeOf(Math.min(left + scale.visibleWidth, scale.width)) / gap);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => tidy((first + i) * gap));
}

const Marker = following(({ session, scale }: ViewProps): VNode => {
  const time = Math.min(session.time.value, session.length);
  function onKeyDown(event: KeyboardEvent): void {
    const steps = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 }[
      event.key
    ];
    if (!steps || event.altKey) return;
    event.preventDefault();
    event.stopPropagation();
    stepPlayhead(session, steps * (event.shiftKey ? 10 : 1));
    scale.reveal(session.time.value, session.row);
  }
  return (
    <div
      class="tm-timeline-marker"
      role="slider"
      tabIndex={0}
      aria-label="Playhead"
      aria-valuemin={0}
      aria-valuemax={session.length}
      aria-valuenow={tidy(time)}
      style={{ translate: `${scale.xOf(time)}px` }}
      onKeyDown={onKeyDown}
    />
  );
});

/** The bar over the selected keys, whose ends scale them. */
const Span = following(({ session, scale }: ViewProps) => {
  const { start, end } = spanOf(session.keyed);
  if (!(end > start)) return undefined;
  return (
    <div
      class="tm-timeline-span"
      style={{ left: `${scale.xOf(start)}px`, width: `${scale.xOf(end) - scale.xOf(start)}px` }}
    >
      {(["start", "end"] as const).map((side) => (
        <div
          key={side}
          data-side={side}
          title="Drag to scale the selected keys"
          onPointerDown={(event) => (
            event.stopPropagation(),
            event.button === 0 && pressScaleHandle(session, scale, event, side)
          )}
        />
      ))}
    </div>
  );
});

export const Ruler = following(({ session, scale }: ViewProps): VNode => (
  <div
    class="tm-timeline-ruler"
    onPointerDown={(event) => event.button === 0 && scrub(session, scale, event)}
  >
    {ticksOf(scale).map((time) => (
      <span key={time} aria-hidden="true" style={{ left: `${scale.xOf(time)}px` }}>
        {time}
      </span>
    ))}
    <Marker session={session} scale={scale} />
    <Span session={session} scale={scale} />
  </div>
));
