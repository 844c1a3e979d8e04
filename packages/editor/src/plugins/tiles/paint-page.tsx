import { Dices, CaretsToAxisDashedVertical, CaretsToAxisDashedHorizontal, RotateCw } from "lucide-preact";
import type { VNode } from "preact";
import { NumberBox, ToolButton } from "../shared/controls.tsx";
import { following } from "../shared/following.ts";
import type { Painter } from "./painter.ts";

/** What the tools paint with, other than the tiles that are chosen in the palette. */
export const PaintPage = following(({ painter }: { painter: Painter }): VNode => {
  const { isScattering, density, stamp, selection, activeTerrain, terrain } = painter;
  const terrains = painter.layer?.tileSet.terrains ?? [];
  if (painter.foreignMap)
    return (
      <p class="tm-hint">
        This layer is painted in {painter.foreignMap}. To paint here, add a layer of your own over it.
      </p>
    );
  const hint =
    terrain.value !== undefined && activeTerrain === undefined
      ? `No tile is marked as ${terrain.value} yet. Mark some under Terrains.`
      : selection.value
        ? "Drag the selection to move it, with Alt to copy it. Delete empties it."
        : stamp.value.length > 0 || activeTerrain !== undefined
          ? painter.editor.tool?.startsWith("tile-")
            ? "Paint in the viewport. The other button erases."
            : "Choose a tile, or press B for the brush."
          : "Choose a tile, or drag over several.";
  return (
    <>
      <div class="tm-tiles-buttons">
        <ToolButton
          icon={CaretsToAxisDashedVertical}
          label="Flip horizontally"
          hint="X"
          onClick={() => painter.turn("flipH")}
        />
        <ToolButton
          icon={CaretsToAxisDashedHorizontal}
          label="Flip vertically"
          hint="Y"
          onClick={() => painter.turn("flipV")}
        />
        <ToolButton icon={RotateCw} label="Turn clockwise" hint="Z" onClick={() => painter.turn("turn")} />
        <ToolButton
          icon={Dices}
          label="Scatter"
          hint="paints any one of the chosen tiles"
          aria-pressed={isScattering.value}
          onClick={() => (isScattering.value = !isScattering.value)}
        />
        {isScattering.value && (
          <>
            <NumberBox
              label="Density"
              value={density.value}
              min={1}
              step={5}
              commit={(value) => (density.value = Math.min(100, value))}
            />
            <span class="tm-hint">% density</span>
          </>
        )}
      </div>
      {terrains.length > 0 && (
        <div class="tm-tiles-buttons" role="group" aria-label="Terrain brushes">
          {terrains.map(({ name, color }) => (
            <button
              key={name}
              type="button"
              class="tm-flat"
              aria-pressed={terrain.value === name}
              onClick={() => painter.useTerrain(name)}
            >
              <span class="tm-tiles-swatch" style={{ background: color }} />
              {name}
            </button>
          ))}
        </div>
      )}
      <p class="tm-hint">{hint}</p>
    </>
  );
});
