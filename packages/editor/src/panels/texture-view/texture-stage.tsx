import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Texture2D, Vec2 } from "#core/index.js";
import { contains, toScene } from "../../viewport/geometry.ts";
import { ARROWS } from "../../viewport/viewport.tsx";
import { followDrag } from "../../widgets/dragging.ts";
import { TexturePicture } from "../../widgets/thumbnail.tsx";
import { tracked } from "../../widgets/tracked.ts";
import type { FieldModel } from "../inspector/field-model.ts";
import { EdgeEditing } from "./edge-editing.ts";
import { EdgeMarks } from "./edge-marks.tsx";
import { drawEdges, regionOf, type Edges, type Side } from "./edges.ts";
import type { TextureSubject } from "./subject.ts";
import type { TextureCamera } from "./texture-camera.ts";

/** From this zoom on, lines are drawn between the pixels. */
const GRID_ZOOM = 8;
/** How far an arrow key pans, in screen pixels. */
const PAN_STEP = 20;

interface TextureStageProps {
  readonly field: FieldModel;
  readonly kind: TextureSubject["kind"];
  readonly sheet: Texture2D;
  readonly camera: TextureCamera;
}

/** The texture's part of its image. It is no canvas, so that the viewport stays the page's only one. */
const Picture = tracked(({ sheet, camera }: Pick<TextureStageProps, "sheet" | "camera">): VNode => {
  const { size } = sheet;
  const { view } = camera;
  const box = {
    left: `${view.x}px`,
    top: `${view.y}px`,
    width: `${size.x * view.zoom}px`,
    height: `${size.y * view.zoom}px`,
  };
  return (
    <div class="tm-texture-picture" style={box}>
      <TexturePicture texture={sheet} zoom={view.zoom} />
      {view.zoom >= GRID_ZOOM && (
        <div class="tm-grid" style={{ backgroundSize: `${view.zoom}px ${view.zoom}px` }} />
      )}
    </div>
  );
});

/** Turns the pointer and the keys on a texture into edits and moves of the camera. */
export const TextureStage = tracked(({ field, kind, sheet, camera }: TextureStageProps): VNode => {
  const element = useRef<HTMLDivElement>(null);
  const [isSpaceDown, setSpaceDown] = useState(false);
  const [isOverRegion, setOverRegion] = useState(false);
  const { size } = sheet;
  const editing = new EdgeEditing(field, kind, size);

  useLayoutEffect(() => {
    const host = element.current as HTMLElement;
    const measure = (): unknown => (camera.room.value = { x: host.clientWidth, y: host.clientHeight });
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(host);
    return () => observer.disconnect();
  }, [camera]);

  function screenPoint({ clientX, clientY }: MouseEvent): Vec2 {
    const { left, top } = (element.current as HTMLElement).getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }
  const texturePoint = (event: MouseEvent): Vec2 => toScene(screenPoint(event), camera.view);
  const movesRegion = (event: MouseEvent): boolean =>
    editing.isMovable && !event.shiftKey && contains(regionOf(editing.edges), texturePoint(event));

  function pan(start: PointerEvent): void {
    const { view } = camera;
    followDrag(start, {
      move: ({ clientX, clientY }) =>
        camera.pan({ x: clientX - start.clientX, y: clientY - start.clientY }, view),
    });
  }

  function onPress(start: PointerEvent, sides: readonly Side[]): void {
    if (start.button > 1) return;
    start.preventDefault();
    start.stopPropagation();
    // The arrow keys go on to move whatever was pressed.
    (sides.length === 1 ? (start.currentTarget as HTMLElement) : element.current)?.focus({
      preventScroll: true,
    });
    if (start.button === 1 || isSpaceDown || (kind === "margins" && sides.length === 0)) return pan(start);
    const [from, before] = [texturePoint(start), editing.edges];
    // Until there is a region, its edges lie on the image's, where a frame's corner is too.
    const isDrawing =
      kind === "region" &&
      (start.shiftKey || !editing.isMovable || (sides.length === 0 && !movesRegion(start)));
    const edgesAt = (to: Vec2): Edges =>
      isDrawing
        ? drawEdges(from, to, size)
        : editing.moved(before, sides, { x: to.x - from.x, y: to.y - from.y });
    followDrag(start, {
      move: (event) => editing.preview(edgesAt(texturePoint(event))),
      end: () => field.commit(),
      cancel: () => field.cancel(),
    });
  }

  function onKey(event: KeyboardEvent, sides: readonly Side[]): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = ARROWS.get(event.key);
    const step = event.shiftKey ? 10 : 1;
    if (event.key === " ") {
      setSpaceDown(true);
    } else if (!direction) {
      return;
    } else if (sides.length === 0 && !editing.isMovable) {
      camera.pan({ x: -direction.x * step * PAN_STEP, y: -direction.y * step * PAN_STEP });
    } else {
      editing.preview(editing.moved(editing.edges, sides, { x: direction.x * step, y: direction.y * step }));
      field.commit();
    }
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div
      ref={element}
      class="tm-texture-stage"
      role="application"
      aria-label={kind === "region" ? "Region on the texture" : "Margins on the texture"}
      tabIndex={0}
      data-mode={
        isSpaceDown ? "panning" : kind === "margins" ? "viewing" : isOverRegion ? "moving" : "drawing"
      }
      onPointerDown={(event) => onPress(event, [])}
      onPointerMove={(event) => event.buttons === 0 && setOverRegion(movesRegion(event))}
      onWheel={(event) => (event.preventDefault(), camera.wheel(event, screenPoint(event)))}
      onKeyDown={(event) => onKey(event, [])}
      onKeyUp={({ key }) => key === " " && setSpaceDown(false)}
      onFocusOut={({ relatedTarget }) =>
        element.current?.contains(relatedTarget as Node | null) || setSpaceDown(false)
      }
    >
      <Picture sheet={sheet} camera={camera} />
      <EdgeMarks
        kind={kind}
        edges={editing.edges}
        size={size}
        view={camera.view}
        onPress={onPress}
        onKey={onKey}
      />
    </div>
  );
});
