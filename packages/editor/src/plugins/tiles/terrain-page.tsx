import { Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import type { TileSet } from "#core/index.js";
import { ToolButton } from "../shared/controls.tsx";
import { freeName } from "../shared/floating-window.ts";
import { following } from "../shared/following.ts";
import type { TileSetEditing } from "./tile-set-editing.ts";

const COLORS = ["#ff4fa3", "#ffd23f", "#35c6ff", "#ff7a33", "#a66bff", "#3fe08a"];

/** The list of terrains. Their marks are made in the palette. */
export const TerrainPage = following(({ editing }: { editing: TileSetEditing }): VNode => {
  const { editor, terrain } = editing;
  const tileSet = editing.tileSet as TileSet;
  const { terrains } = tileSet;
  const write = (label: string, list: TileSet["terrains"]): void =>
    editor.edit(label, (edit) => edit.set(tileSet, "terrains", list));
  const nameFor = (base: string, others: TileSet["terrains"]): string =>
    freeName(base, new Map(others.map(({ name }) => [name, name])));
  function add(): void {
    write("Add terrain", [
      ...terrains,
      { name: nameFor("ground", terrains), color: COLORS[terrains.length % COLORS.length] as string },
    ]);
    terrain.value = terrains.length + 1;
  }
  function remove(index: number): void {
    const renumbered = (pattern: readonly number[]): number[] => {
      const numbers = pattern.map((number) =>
        number === index + 1 ? 0 : number - Number(number > index + 1),
      );
      return numbers.some(Boolean) ? numbers : [];
    };
    editor.edit("Delete terrain", (edit) => {
      edit.set(tileSet, "terrains", terrains.toSpliced(index, 1));
      edit.set(
        tileSet,
        "tiles",
        new Map([...tileSet.tiles].map(([id, tile]) => [id, { ...tile, terrain: renumbered(tile.terrain) }])),
      );
    });
    terrain.value = Math.max(1, Math.min(terrain.value, terrains.length - 1));
  }
  return (
    <>
      {terrains.map(({ name, color }, i) => (
        <div
          key={i}
          class="tm-tiles-terrain-row"
          data-current={terrain.value === i + 1}
          onFocusIn={() => (terrain.value = i + 1)}
        >
          <input
            type="radio"
            aria-label={`Mark tiles as ${name}`}
            checked={terrain.value === i + 1}
            onChange={() => (terrain.value = i + 1)}
          />
          <input
            type="color"
            aria-label={`Colour of ${name}`}
            value={color.slice(0, 7)}
            onChange={({ currentTarget }) =>
              write("Set terrain colour", terrains.with(i, { name, color: currentTarget.value }))
            }
          />
          <input
            key={name}
            class="tm-input"
            aria-label={`Name of ${name}`}
            defaultValue={name}
            onChange={({ currentTarget }) =>
              write(
                "Rename terrain",
                terrains.with(i, {
                  color,
                  name: nameFor(currentTarget.value.trim() || name, terrains.toSpliced(i, 1)),
                }),
              )
            }
          />
          <ToolButton icon={Trash2} label={`Delete ${name}`} onClick={() => remove(i)} />
        </div>
      ))}
      <div class="tm-tiles-buttons">
        <button type="button" class="tm-button" onClick={add}>
          Add terrain
        </button>
      </div>
      <p class="tm-hint">
        {terrains.length === 0
          ? "A terrain chooses its edge and corner tiles by itself as you paint."
          : "Each tile has 3 × 3 parts. Drag over its middle, and over the sides and corners where the terrain goes on. Shift marks whole tiles, and the other button clears."}
      </p>
    </>
  );
});
