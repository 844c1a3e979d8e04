import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { ease, EASING_NAMES, type Easing } from "#core/index.js";
import { following } from "../shared/following.ts";
import { dragKeys } from "./gestures.ts";
import { changed, selectedKeys } from "./key-edits.ts";
import type { Session } from "./session.ts";

type Bezier = readonly [number, number, number, number];

const [WIDTH, HEIGHT, SIDE] = [204, 136, 10];
/** The values at the bottom and the top, which leave room for overshoot. */
const [LOW, HIGH] = [-0.45, 1.45];
const SAMPLES = Array.from({ length: 97 }, (_, i) => i / 96);

const xOf = (progress: number): number => SIDE + progress * (WIDTH - 2 * SIDE);
const yOf = (value: number): number => (HEIGHT * (HIGH - value)) / (HIGH - LOW);
const within = (value: number, min: number, max: number): number =>
  Math.round(Math.min(max, Math.max(min, value)) * 100) / 100;

/** The handles of a curve. One that has none gets those of the Bézier curve that meets it at two more points. */
function handlesOf(easing: Easing): Bezier {
  if (typeof easing === "object") return easing;
  const [early, late] = [27 * ease(easing, 1 / 3) - 1, 27 * ease(easing, 2 / 3) - 8];
  return [0.33, within((2 * early - late) / 18, LOW, HIGH), 0.67, within((2 * late - early) / 18, LOW, HIGH)];
}

function withHandle(handles: Bezier, index: number, x: number, y: number): Bezier {
  return handles.toSpliced(2 * index, 2, within(x, 0, 1), within(y, 2 * LOW, 2 * HIGH)) as unknown as Bezier;
}

/** The easing of the selected keys, as a list of named curves and as a graph with two handles. */
export const CurveView = following(({ session }: { session: Session }): VNode => {
  const graph = useRef<SVGSVGElement>(null);
  const keys = selectedKeys(session.keyed).filter(({ row }) => session.tracks[row]?.property);
  const easing = keys[0]?.key.easing;
  if (easing === undefined)
    return <p class="tm-hint">Select a key of a property, to shape the way to the next key.</p>;
  const isMixed = keys.some(({ key }) => String(key.easing) !== String(easing));
  const handles = handlesOf(easing);
  const set = (to: Easing): void =>
    session.commit(
      "Set easing",
      changed(session.keyed, () => ({ easing: to })),
    );

  function press(event: PointerEvent, index: number): void {
    dragKeys(session, event, "Set easing", (before, { clientX, clientY }) => {
      const { left, top } = (graph.current as SVGSVGElement).getBoundingClientRect();
      const [x, y] = [
        (clientX - left - SIDE) / (WIDTH - 2 * SIDE),
        HIGH - ((clientY - top) / HEIGHT) * (HIGH - LOW),
      ];
      return changed(before, () => ({ easing: withHandle(handles, index, x, y) }));
    });
  }
  function nudge(event: KeyboardEvent, index: number, x: number, y: number): void {
    const [right, up] =
      { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key] ?? [];
    if (right === undefined || up === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    const step = event.shiftKey ? 0.01 : 0.05;
    set(withHandle(handles, index, x + right * step, y + up * step));
  }
  const own = isMixed
    ? "Mixed"
    : typeof easing === "string"
      ? undefined
      : `Custom: ${[easing].flat().join(", ")}`;
  return (
    <div class="tm-timeline-curve">
      <select
        class="tm-input"
        aria-label="Easing"
        value={own ? "" : (easing as string)}
        onChange={({ currentTarget }) => set(currentTarget.value as Easing)}
      >
        {own && (
          <option value="" disabled>
            {own}
          </option>
        )}
        {EASING_NAMES.filter((name) => !/^linear./.test(name) || name === easing).map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
      <svg ref={graph} width={WIDTH} height={HEIGHT} role="group" aria-label="Easing curve">
        <rect x={xOf(0)} y={yOf(1)} width={xOf(1) - xOf(0)} height={yOf(0) - yOf(1)} />
        <polyline points={SAMPLES.map((at) => `${xOf(at)},${yOf(ease(easing, at))}`).join(" ")} />
        {[0, 1].map((index) => {
          const [x = 0, y = 0] = handles.slice(2 * index);
          const shownY = Math.min(HEIGHT - 5, Math.max(5, yOf(y)));
          return (
            <g key={index}>
              <line x1={xOf(index)} y1={yOf(index)} x2={xOf(x)} y2={shownY} />
              <circle
                cx={xOf(x)}
                cy={shownY}
                r={5}
                tabindex={0}
                role="slider"
                aria-label={index === 0 ? "Start handle" : "End handle"}
                aria-valuenow={y}
                aria-valuetext={`${x}, ${y}`}
                onPointerDown={(event) => event.button === 0 && press(event, index)}
                onKeyDown={(event) => nudge(event, index, x, y)}
              />
            </g>
          );
        })}
      </svg>
    </div>
  );
});
