import {
  AlignHorizontalJustifyCenter,
  Anchor,
  Focus,
  Grid3x3,
  Magnet,
  MousePointer2,
  Pause,
  Play,
  Redo2,
  Save,
  Square,
  StepForward,
  Undo2,
} from "lucide-preact";
import type { VNode } from "preact";
import type { Menu, MenuItem } from "#core/index.js";
import { alignItems, anchorItems, canAnchor } from "../panels/node-menus.ts";
import { movableSelection } from "../viewport/arranging.ts";
import { cameraOf } from "../viewport/camera.ts";
import { IconButton } from "../widgets/icon-button.tsx";
import { showMenu } from "../widgets/menu-popup.tsx";
import { tracked } from "../widgets/tracked.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { togglePlay } from "./commands.tsx";
import { MenuBar } from "./menu-bar.tsx";
import { previewSizeItems, zoomItems } from "./view-menus.ts";
import type { Game } from "../workbench/playing.ts";

export const TopBar = tracked(
  ({ bench, menu, name }: { bench: Workbench; menu: Menu; name: string }): VNode => {
    const { editing, notices } = bench;
    const isPlaying = !!bench.playing.game.value;
    const isDirty = bench.workspace.documents.some((document) => document.isDirty);
    const travel = (direction: "undo" | "redo", label: string): VNode => (
      <IconButton
        icon={direction === "undo" ? Undo2 : Redo2}
        label={label}
        title={`${label} ${editing.next(direction) ?? ""}`}
        disabled={
          isPlaying ||
          (editing.next(direction) === undefined && !(direction === "undo" && isDirty && editing.isBusy))
        }
        onClick={() => notices.attempt(() => editing.travel(direction))}
      />
    );
    return (
      <div class="tm-top-bar">
        <span class="tm-logo" aria-hidden="true" />
        <MenuBar menu={menu} />
        <h1>{name}</h1>
        {travel("undo", "Undo")}
        {travel("redo", "Redo")}
        <button
          type="button"
          class="tm-button"
          data-dirty={isDirty}
          onClick={() => notices.attempt(() => editing.save())}
        >
          <Save size={14} aria-hidden="true" /> Save
        </button>
        <button
          type="button"
          class="tm-button tm-primary"
          disabled={!isPlaying && !bench.projection.root}
          onClick={() => notices.attempt(() => togglePlay(bench))}
        >
          {isPlaying ? <Square size={13} aria-hidden="true" /> : <Play size={13} aria-hidden="true" />}{" "}
          {isPlaying ? "Stop" : "Play"}
        </button>
      </div>
    );
  },
);

const GameBar = tracked(({ game }: { game: Game }): VNode => {
  const isPaused = game.isPaused.value;
  // The keys stay with the game.
  const keepFocus = {
    onMouseDown: (event: MouseEvent) => event.preventDefault(),
    disabled: !game.session.value,
  };
  return (
    <div class="tm-viewport-bar">
      <button
        type="button"
        class="tm-flat"
        aria-pressed={isPaused}
        {...keepFocus}
        onClick={() => game.setPaused(!isPaused)}
      >
        <Pause size={14} aria-hidden="true" /> Pause
      </button>
      <button type="button" class="tm-flat" title="Run one frame" {...keepFocus} onClick={() => game.step()}>
        <StepForward size={14} aria-hidden="true" /> Step
      </button>
      <span class="tm-spacer" />
      <span class="tm-live-state" role="status">
        {isPaused ? "Paused" : "Playing"} {game.request.scene ?? "the main scene"}
      </span>
    </div>
  );
});

export const ViewportBar = tracked(({ bench }: { bench: Workbench }): VNode => {
  const { tools, preferences } = bench;
  const { snapsToGrid, snapsToNeighbours } = preferences;
  const { screenSize } = bench.settings;
  const game = bench.playing.game.value;
  if (game) return <GameBar game={game} />;
  const camera = cameraOf(bench);
  const opening = (label: string, items: (bench: Workbench) => MenuItem[]): object => ({
    "aria-haspopup": "menu" as const,
    onClick: (event: MouseEvent) => showMenu(bench, event, label, items(bench)),
  });
  return (
    <div class="tm-viewport-bar" inert={!bench.projection.root}>
      {tools.offered.length > 0 && (
        <IconButton
          icon={MousePointer2}
          label="Select"
          shortcut="V"
          aria-pressed={!tools.active}
          onClick={() => (tools.id = null)}
        />
      )}
      {tools.offered.map((tool) => {
        const { id, label, shortcut } = tool;
        const icon = "icon" in tool ? tool.icon : undefined;
        return (
          <button
            key={id}
            type="button"
            class={icon ? "tm-icon-button" : "tm-flat"}
            aria-label={label}
            title={shortcut ? `${label} (${shortcut})` : label}
            aria-pressed={tools.active?.id === id}
            onClick={() => (tools.id = id)}
          >
            {icon ? (
              <svg
                width={15}
                height={15}
                viewBox="0 0 24 24"
                fill="none"
                stroke="currentColor"
                stroke-width={2}
                stroke-linecap="round"
                stroke-linejoin="round"
                aria-hidden="true"
              >
                <path d={icon} />
              </svg>
            ) : (
              label
            )}
          </button>
        );
      })}
      <IconButton
        icon={Magnet}
        label="Snap to neighbours"
        shortcut="Shift+G"
        aria-pressed={snapsToNeighbours.value}
        onClick={() => (snapsToNeighbours.value = !snapsToNeighbours.value)}
      />
      <IconButton
        icon={Grid3x3}
        label="Snap to grid"
        shortcut="G"
        aria-pressed={snapsToGrid.value}
        onClick={() => (snapsToGrid.value = !snapsToGrid.value)}
      />
      <IconButton icon={Focus} label="Frame selection" shortcut="F" onClick={() => camera.frameSelection()} />
      <button
        type="button"
        class="tm-flat"
        disabled={!canAnchor(bench)}
        {...opening("Anchor presets", anchorItems)}
      >
        <Anchor size={14} aria-hidden="true" /> Anchor
      </button>
      <button
        type="button"
        class="tm-flat"
        disabled={bench.selection.keys.length < 2 || movableSelection(bench).length < 2}
        {...opening("Arrange", alignItems)}
      >
        <AlignHorizontalJustifyCenter size={14} aria-hidden="true" /> Align
      </button>
      <span class="tm-spacer" />
      <button type="button" class="tm-flat" title="Preview size" {...opening("Preview", previewSizeItems)}>
        {screenSize.x} × {screenSize.y}
      </button>
      <button type="button" class="tm-flat" title="Zoom" {...opening("Zoom", zoomItems)}>
        {Math.round(camera.view.zoom * 100)}%
      </button>
    </div>
  );
});
