import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { SceneTree, Sprite2D, vec, type Tile, type Vec2 } from "#core/index.js";
import { ARROW_STEPS } from "../shared/arrow-steps.ts";
import { following } from "../shared/following.ts";
import { followDrag } from "../shared/pointer-drag.ts";
import type { TileSetEditing } from "./tile-set-editing.ts";

type Polygons = Tile["collision"];

const ROOM = 112;

const pointsText = (polygon: readonly Vec2[], zoom = 1): string =>
  polygon.map(({ x, y }) => `${x * zoom},${y * zoom}`).join(" ");

export function collisionMarks({ collision }: Tile): VNode[] {
  return collision.map((polygon, i) => (
    <polygon key={i} class="tm-tiles-collision" points={pointsText(polygon)} />
  ));
}

/** The shape of the cell that a tile stands on, or all of a square tile. */
function wholeOf({ tileSet }: TileSetEditing, { region: { width, height }, atlas, offset }: Tile): Vec2[] {
  if (!tileSet || tileSet.shape === "square")
    return [
      { x: 0, y: 0 },
      { x: width, y: 0 },
      { x: width, y: height },
      { x: 0, y: height },
    ];
  const corners = tileSet.outlineOf({ x: 0, y: 0 });
  const corner = {
    x: Math.min(...corners.map(({ x }) => x)),
    y: Math.max(...corners.map(({ y }) => y)) - height,
  };
  return corners.map((point) => vec.subtract(point, vec.add(corner, vec.add(atlas.offset, offset))));
}

function Outlines({ editing, tile }: { editing: TileSetEditing; tile: Tile }): VNode {
  const [canvas, svg] = [useRef<HTMLDivElement>(null), useRef<SVGSVGElement>(null)];
  const {
    collision,
    texture,
    region: { width, height },
  } = tile;
  const zoom = ROOM / Math.max(width, height);
  const [tree, sprite] = useMemo(
    () =>
      [
        new SceneTree({ viewportSize: { x: ROOM, y: ROOM } }),
        new Sprite2D({ centered: false, textureFilter: "nearest" }),
      ] as const,
    [],
  );
  useLayoutEffect(() => {
    tree.root.addChild(sprite);
    const unmount = editing.editor.mountTree(canvas.current as HTMLElement, tree);
    return () => (unmount(), sprite.free());
  }, []);
  useLayoutEffect(() => void Object.assign(sprite, { texture, scale: { x: zoom, y: zoom } }), [texture]);

  const fitted = ({ x, y }: Vec2): Vec2 => ({
    x: Math.min(width, Math.max(0, Math.round(x))),
    y: Math.min(height, Math.max(0, Math.round(y))),
  });
  const withPoints = (index: number, points: readonly Vec2[]): Polygons =>
    points.length < 3 ? collision.toSpliced(index, 1) : collision.with(index, points);
  const write = (polygons: Polygons): void =>
    editing.editor.edit("Edit collision", (edit) =>
      editing.change(edit, editing.selected, () => ({ collision: polygons })),
    );
  function drag(press: PointerEvent, after: (point: Vec2) => Polygons): void {
    const gesture = editing.editor.beginEdit("Edit collision");
    function move({ clientX, clientY }: PointerEvent): void {
      const { left, top } = (svg.current as SVGSVGElement).getBoundingClientRect();
      const polygons = after(fitted({ x: (clientX - left) / zoom, y: (clientY - top) / zoom }));
      gesture.change((edit) => editing.change(edit, editing.selected, () => ({ collision: polygons })));
    }
    followDrag(press, { move, end: () => gesture.commit(), cancel: () => gesture.cancel() });
  }
  function onKeyDown(event: KeyboardEvent, index: number, at: number): void {
    const polygon = collision[index] as readonly Vec2[];
    const [point, way] = [polygon[at] as Vec2, ARROW_STEPS[event.key]];
    const next = vec.lerp(point, polygon[(at + 1) % polygon.length] as Vec2, 0.5);
    const points = way
      ? polygon.with(at, fitted(vec.add(point, way)))
      : /^(?:Delete|Backspace)$/.test(event.key)
        ? polygon.toSpliced(at, 1)
        : event.key === "Enter" && polygon.toSpliced(at + 1, 0, fitted(next));
    if (!points) return;
    event.preventDefault();
    event.stopPropagation();
    write(withPoints(index, points));
  }
  return (
    <div class="tm-tiles-outlines">
      <div ref={canvas} />
      <svg
        ref={svg}
        width={ROOM}
        height={ROOM}
        role="group"
        aria-label="Collision polygons"
        onContextMenu={(event) => event.preventDefault()}
      >
        {collision.map((polygon, index) => (
          <g key={index}>
            <polygon class="tm-tiles-collision" points={pointsText(polygon, zoom)} />
            {polygon.map((point, at) => {
              const middle = vec.lerp(point, polygon[(at + 1) % polygon.length] as Vec2, 0.5);
              return (
                <g key={at}>
                  <circle
                    data-adds
                    cx={middle.x * zoom}
                    cy={middle.y * zoom}
                    r={3.5}
                    onPointerDown={(event) =>
                      drag(event, (to) => withPoints(index, polygon.toSpliced(at + 1, 0, to)))
                    }
                  >
                    <title>Drag to add a point</title>
                  </circle>
                  <circle
                    cx={point.x * zoom}
                    cy={point.y * zoom}
                    r={5}
                    tabindex={0}
                    role="button"
                    aria-label={`Point ${point.x}, ${point.y}`}
                    onPointerDown={(event) =>
                      event.button === 2
                        ? write(withPoints(index, polygon.toSpliced(at, 1)))
                        : drag(event, (to) => withPoints(index, polygon.with(at, to)))
                    }
                    onKeyDown={(event) => onKeyDown(event, index, at)}
                  />
                </g>
              );
            })}
          </g>
        ))}
      </svg>
    </div>
  );
}

/** The collision polygons of the selected tiles. It shows those of the first, and an edit goes to all. */
export const CollisionPage = following(({ editing }: { editing: TileSetEditing }): VNode => {
  const { selected, editor } = editing;
  const [tile] = selected;
  if (!tile) return <p class="tm-hint">Select tiles, to give them a shape that bodies collide with.</p>;
  const change = (label: string, changeOf: Parameters<TileSetEditing["change"]>[2]) => (): void =>
    editor.edit(label, (edit) => editing.change(edit, selected, changeOf));
  const inner = (each: Tile): Vec2[] =>
    wholeOf(editing, each).map((point, _, all) =>
      vec.lerp(point, vec.lerp(all[0] as Vec2, all[all.length / 2] as Vec2, 0.5), 0.5),
    );
  return (
    <>
      <div class="tm-tiles-collision-page">
        <Outlines editing={editing} tile={tile} />
        <div>
          <button
            type="button"
            class="tm-button"
            onClick={change("Make solid", (each) => ({ collision: [wholeOf(editing, each)] }))}
          >
            Solid
          </button>
          <button
            type="button"
            class="tm-button"
            onClick={change("Add polygon", (each) => ({ collision: [...each.collision, inner(each)] }))}
          >
            Add polygon
          </button>
          <button
            type="button"
            class="tm-button"
            onClick={change("Clear collision", () => ({ collision: [], oneWay: false }))}
          >
            Clear
          </button>
          <label class="tm-inline" title="It stops only what comes from above.">
            <input
              type="checkbox"
              checked={tile.oneWay}
              onChange={change("Set one way", () => ({ oneWay: !tile.oneWay }))}
            />
            One way
          </label>
        </div>
      </div>
      <p class="tm-hint">
        Drag a point to move it, or the middle of a side to add one. The other button removes it.
      </p>
    </>
  );
});
