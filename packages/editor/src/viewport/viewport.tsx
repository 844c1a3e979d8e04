import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { watch, type MenuItem, type Vec2 } from "#core/index.js";
import { afterFlush, detached } from "#core/inner/index.js";
import { messageOf } from "../model/saving.ts";
import { carries, FILE_DRAG } from "../widgets/dragging.ts";
import { showMenu } from "../widgets/menu-popup.tsx";
import { tracked } from "../widgets/tracked.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { nudge } from "./arranging.ts";
import { cameraOf } from "./camera.ts";
import { dropInScene } from "./dropping.ts";
import { dragMarks, hoverOutline } from "./editor-overlays.ts";
import { keyAt } from "./hit-testing.ts";
import { Overlay } from "./overlay.tsx";
import { ViewportPointer } from "./pointer.ts";
import { revealNewNodes } from "./revealing.ts";
import { Stage } from "./stage.ts";
import { GameView } from "./game-view.tsx";

export const ARROWS: ReadonlyMap<string, Vec2> = new Map(
  Object.entries({
    ArrowLeft: { x: -1, y: 0 },
    ArrowRight: { x: 1, y: 0 },
    ArrowUp: { x: 0, y: -1 },
    ArrowDown: { x: 0, y: 1 },
  }),
);

export interface ViewportProps {
  readonly bench: Workbench;
  nodeMenu(): readonly MenuItem[];
  /** Shown over the scene, or in its place. */
  readonly children: ComponentChildren;
}

/** The game's screen behind the scene, and the snapping grid over it. */
const Backdrop = tracked(
  ({ bench, isGrid = false }: { bench: Workbench; isGrid?: boolean }): ComponentChildren => {
    const { view, screen } = cameraOf(bench);
    const [x, y] = [Math.round(view.x), Math.round(view.y)];
    if (!bench.projection.root) return undefined;
    if (!isGrid)
      return (
        <div
          class="tm-screen"
          style={{
            left: `${x}px`,
            top: `${y}px`,
            width: `${screen.width * view.zoom}px`,
            height: `${screen.height * view.zoom}px`,
            background: bench.settings.current.background,
          }}
        />
      );
    const cell = bench.preferences.gridSize.value * view.zoom;
    return (
      bench.preferences.snapsToGrid.value &&
      cell >= 5 && (
        <div
          class="tm-grid"
          style={{ backgroundSize: `${cell}px ${cell}px`, backgroundPosition: `${x}px ${y}px` }}
        />
      )
    );
  },
);

export const Viewport = tracked(({ bench, nodeMenu, children }: ViewportProps): VNode => {
  const element = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [failure, setFailure] = useState<string>();
  const { stage, pointer } = useMemo(
    () => detached(() => ({ stage: new Stage(bench), pointer: new ViewportPointer(bench) })),
    [],
  );
  const game = bench.playing.game.value;
  const isPlaying = game !== undefined;

  // The focus was in the game, which has gone.
  useLayoutEffect(
    () =>
      isPlaying
        ? () => void setTimeout(() => document.activeElement === document.body && canvas.current?.focus())
        : undefined,
    [isPlaying],
  );

  useLayoutEffect(() => {
    const host = (pointer.element = element.current as HTMLElement);
    const camera = cameraOf(bench);
    const observer = new ResizeObserver(() => camera.resize({ x: host.clientWidth, y: host.clientHeight }));
    let stopFraming = (): void => {};
    observer.observe(host);
    // A scene is framed when it is first seen, which takes its text and pictures to have been measured.
    const frameWhenNew = (): void => {
      const isNew = (): unknown =>
        bench.projection.root &&
        camera.size.value.y > 0 &&
        !bench.tabs.staged?.camera.value &&
        bench.tabs.staged;
      stopFraming = watch(isNew, (tab) => tab && afterFlush(() => isNew() && camera.frameContent(true)), {
        immediate: true,
      });
    };
    detached(() => stage.start(canvas.current as HTMLCanvasElement)).then(frameWhenNew, (error: unknown) =>
      setFailure(messageOf(error)),
    );
    // Space pans under the pointer, whichever panel has the focus.
    const onSpace = ({ key, type, target }: KeyboardEvent): void => {
      const isTyping =
        target instanceof Element && target.matches("input, textarea, select, [contenteditable]");
      if (key === " ")
        pointer.isPanning.value = type === "keydown" && !isTyping && host.matches(":hover, :focus-within");
    };
    for (const type of ["keydown", "keyup"] as const)
      addEventListener(type, onSpace, { capture: true, signal: bench.signal });
    addEventListener("blur", () => (pointer.isPanning.value = false), { signal: bench.signal });
    const stopRevealing = revealNewNodes(bench);
    const removeMarks = bench.extensions.overlays.add(() => [
      ...hoverOutline(bench, bench.nodeAt(pointer.hovered.value ?? "")),
      ...dragMarks(pointer.mark.value),
    ]);
    return () => (observer.disconnect(), stopFraming(), stopRevealing(), removeMarks());
  }, []);

  function onKey(event: KeyboardEvent): void {
    const direction = ARROWS.get(event.key);
    const { key, code, repeat, shiftKey, ctrlKey, altKey, metaKey } = event;
    if (event.target !== canvas.current || ctrlKey || metaKey || altKey) return;
    const isTaken = bench.projection.tree.input({
      type: event.type as "keydown",
      key,
      code,
      repeat,
      shiftKey,
    });
    if (!isTaken && direction && event.type === "keydown" && bench.scene)
      bench.notices.attempt(() => nudge(bench, direction, shiftKey));
    if (isTaken || direction || key === " ") event.preventDefault();
  }

  const editing = {
    onPointerDown: (event: PointerEvent) => event.target === canvas.current && pointer.press(event),
    onPointerMove: (event: PointerEvent) => pointer.hover(event),
    onPointerLeave: () => pointer.leave(),
    onWheel: (event: WheelEvent) => (event.target as Element).closest("canvas, svg") && pointer.wheel(event),
    onKeyDown: onKey,
    onKeyUp: onKey,
    onDragOver: (event: DragEvent) => carries(event, FILE_DRAG, "Files") && event.preventDefault(),
    onDrop: (event: DragEvent) => (
      event.preventDefault(),
      canvas.current?.focus(),
      bench.notices.attempt(() => dropInScene(bench, event, pointer.scenePoint(event)))
    ),
    onContextMenu(event: MouseEvent) {
      if (!bench.scene) return;
      if (pointer.nodeTool.tool) return event.preventDefault();
      const key = keyAt(bench, pointer.scenePoint(event));
      if (key !== undefined && !bench.selection.keys.includes(key)) bench.selection.set([key]);
      showMenu(bench, event, "Node", nodeMenu());
    },
  };
  const mode = isPlaying
    ? "playing"
    : pointer.isPanning.value
      ? "panning"
      : bench.tools.active
        ? "tool"
        : pointer.isCopying.value
          ? "copying"
          : "selecting";
  return (
    <div ref={element} class="tm-viewport" data-mode={mode} {...(isPlaying ? {} : editing)}>
      <Backdrop bench={bench} />
      <canvas ref={canvas} inert={isPlaying} tabIndex={0} role="application" aria-label="Viewport" />
      {!isPlaying && <Backdrop bench={bench} isGrid />}
      {!isPlaying && <Overlay bench={bench} pointer={pointer} stage={stage} />}
      {game ? (
        <GameView bench={bench} game={game} />
      ) : failure ? (
        <p class="tm-viewport-message">The scene cannot be drawn: {failure}. Turn on WebGL, and reload.</p>
      ) : (
        children
      )}
    </div>
  );
});
