import type { VNode } from "preact";
import type { Vec2 } from "#core/index.js";
import type { OverlayShape } from "../workbench/extension-points.ts";
import type { Camera } from "../workbench/tabs.ts";
import { cornersOf, toScreen } from "./geometry.ts";
import { spaceOf } from "./node-tool.ts";

const DEFAULT_COLOR = "#5ff2ff";

/** A shape as SVG in the screen's space, so that its lines have the same width at any zoom. */
export function drawShape(shape: OverlayShape, view: Camera): VNode | undefined {
  if (shape.node?.isFreed) return undefined;
  const { color = DEFAULT_COLOR, fill, width = 1, dashed, className } = shape;
  const space = shape.node && spaceOf(shape.node);
  const exactly = (point: Vec2): Vec2 => toScreen(space?.toGlobal(point) ?? point, view);
  // A line of odd width is sharp only along the middle of a pixel.
  const shift = className ? 0 : (Math.round(width * devicePixelRatio) % 2) / (2 * devicePixelRatio);
  const place = (point: Vec2): Vec2 => {
    const { x, y } = exactly(point);
    return { x: Math.round(x) + shift, y: Math.round(y) + shift };
  };
  const pointsOf = (points: readonly Vec2[]): string =>
    points
      .map(place)
      .map(({ x, y }) => `${x},${y}`)
      .join(" ");
  const look = {
    class: className,
    stroke: color,
    fill,
    "stroke-width": width,
    "stroke-dasharray": dashed ? "5 4" : undefined,
  };
  switch (shape.kind) {
    case "line":
      return <polyline {...look} points={pointsOf(shape.points)} />;
    case "polygon":
      return <polygon {...look} points={pointsOf(shape.points)} />;
    case "rect":
      return <polygon {...look} points={pointsOf(cornersOf(shape.area))} />;
    case "circle": {
      const { position, radius } = shape;
      const center = exactly(position);
      const [right, down] = [
        exactly({ x: position.x + radius, y: position.y }),
        exactly({ x: position.x, y: position.y + radius }),
      ].map(({ x, y }) => `${x - center.x} ${y - center.y}`);
      const transform = `matrix(${right} ${down} ${center.x} ${center.y})`;
      return <circle {...look} r={1} transform={transform} vector-effect="non-scaling-stroke" />;
    }
    case "dot": {
      const { x, y } = place(shape.position);
      return <circle {...look} fill={fill ?? color} cx={x} cy={y} r={(shape.size ?? 6) / 2} />;
    }
    case "cross": {
      const [{ x, y }, size] = [place(shape.position), shape.size ?? 12];
      return <path {...look} d={`M${x - size / 2},${y}h${size}M${x},${y - size / 2}v${size}`} />;
    }
    case "text":
      return (
        <text class={className} fill={color} {...place(shape.position)}>
          {shape.text}
        </text>
      );
  }
}
