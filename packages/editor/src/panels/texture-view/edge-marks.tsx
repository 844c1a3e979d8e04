import type { VNode } from "preact";
import type { Vec2 } from "#core/index.js";
import { inWords } from "#core/inner/index.js";
import { toScreen } from "../../viewport/geometry.ts";
import type { Camera } from "../../workbench/tabs.ts";
import { AXIS_OF, fromFarSides, type Edges, type Side } from "./edges.ts";
import type { TextureSubject } from "./subject.ts";

const SIDES = ["left", "top", "right", "bottom"] as const;
const CORNERS = [
  ["left", "top", "nwse"],
  ["right", "top", "nesw"],
  ["right", "bottom", "nwse"],
  ["left", "bottom", "nesw"],
] as const;

/** How far a margin's line reaches past the texture, so that it can be seen while it lies on the border. */
const OVERHANG = 10;

export interface EdgeMarksProps {
  readonly kind: TextureSubject["kind"];
  readonly edges: Edges;
  readonly size: Vec2;
  readonly view: Camera;
  onPress(event: PointerEvent, sides: readonly Side[]): void;
  onKey(event: KeyboardEvent, sides: readonly Side[]): void;
}

/** The four edges over the texture, each a slider for the keyboard, and the corners where they meet. */
export function EdgeMarks({ kind, edges, size, view, onPress, onKey }: EdgeMarksProps): VNode {
  const onScreen = ({ left, top, right, bottom }: Edges): Edges => {
    const [start, end] = [toScreen({ x: left, y: top }, view), toScreen({ x: right, y: bottom }, view)];
    return {
      left: Math.round(start.x),
      top: Math.round(start.y),
      right: Math.round(end.x),
      bottom: Math.round(end.y),
    };
  };
  const [at, whole] = [onScreen(edges), onScreen({ left: 0, top: 0, right: size.x, bottom: size.y })];
  const isRegion = kind === "region";
  const [span, overhang] = isRegion ? [at, 0] : [whole, OVERHANG];
  const values = isRegion ? edges : fromFarSides(edges, size);
  const outline = ({ left, top, right, bottom }: Edges): string =>
    `M${left},${top}H${right}V${bottom}H${left}Z`;
  return (
    <>
      {isRegion && (
        <svg class="tm-texture-shade" aria-hidden="true">
          <path d={outline(whole) + outline(at)} />
        </svg>
      )}
      {SIDES.map((side) => {
        const axis = AXIS_OF[side];
        const place =
          axis === "x"
            ? {
                left: `${at[side]}px`,
                top: `${span.top - overhang}px`,
                height: `${span.bottom - span.top + 2 * overhang}px`,
              }
            : {
                top: `${at[side]}px`,
                left: `${span.left - overhang}px`,
                width: `${span.right - span.left + 2 * overhang}px`,
              };
        return (
          <div
            key={side}
            class="tm-texture-edge"
            data-side={side}
            style={place}
            role="slider"
            tabIndex={0}
            aria-label={`${inWords(side)} ${isRegion ? "edge" : "margin"}`}
            aria-orientation={axis === "x" ? "horizontal" : "vertical"}
            aria-valuenow={values[side]}
            aria-valuemin={0}
            aria-valuemax={size[axis]}
            onPointerDown={(event) => onPress(event, [side])}
            onKeyDown={(event) => onKey(event, [side])}
          />
        );
      })}
      {CORNERS.map(([across, down, cursor]) => (
        <div
          key={across + down}
          class="tm-texture-corner"
          style={{ left: `${at[across]}px`, top: `${at[down]}px`, cursor: `${cursor}-resize` }}
          onPointerDown={(event) => onPress(event, [across, down])}
        />
      ))}
    </>
  );
}
