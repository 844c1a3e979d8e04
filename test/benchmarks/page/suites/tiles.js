import * as Phaser from "phaser";
import { Texture } from "pixi.js";
import {
  Camera2D,
  propertiesOf,
  SceneTree,
  Texture2D,
  TileAtlas,
  TileCells,
  TileMapLayer,
  TileSet,
  toSpelling,
} from "toolmode";
import { mount } from "toolmode/pixi";
import { stringify } from "yaml";
import { openEditor, PATH, rest, scriptTime } from "../editors.js";
import { check, compare, FRAMES, interleave, startPixi, timed, timedAsync } from "../measure.js";

const PANNING = `pan over 1,000 × 1,000 tiles, ${FRAMES} frames`;
const DRAWN = "the same, until drawn";
const [PAINTING, UNDOING] = ["paint a cell of 1,000 × 1,000", "undo that"];
const [CPU, GPU, SMALL] = ["Phaser's TilemapLayer", "Phaser's TilemapGPULayer", "100 × 100"];
const [SIDE, KINDS] = [32, 16];

/** No runs of one tile, which would flatter the file. */
const tileAt = (x, y) => (x * 7 + y * 3 + ((x * y) % 5)) % KINDS;

/** A tile's red tells which it is. */
const sheet = Object.assign(document.createElement("canvas"), { width: SIDE * KINDS, height: SIDE });
for (let tile = 0; tile < KINDS; tile++)
  Object.assign(sheet.getContext("2d"), { fillStyle: `rgb(${16 * tile} 99 99)` }).fillRect(
    SIDE * tile,
    0,
    SIDE,
    SIDE,
  );

function cellsOf(size) {
  let cells = new TileCells();
  for (let y = 0; y < size; y++) for (let x = 0; x < size; x++) cells = cells.with({ x, y }, tileAt(x, y));
  return cells;
}

/** The middle of the view goes along the diagonal, 8 pixels a frame, and turns at the edge of the map. */
function panning(size, gl, show) {
  let [frame, middle] = [0, 0];
  const room = size * SIDE - 1280;
  return () => {
    const start = performance.now();
    const time = timed(() => {
      for (let i = 0; i < FRAMES; i++)
        show((middle = 640 + room - Math.abs(((8 * frame++) % (2 * room)) - room)));
    });
    const pixel = new Uint8Array(4);
    gl.readPixels(644, 355, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
    const cell = Math.floor((middle + 4) / SIDE);
    check(Math.abs(pixel[0] - 16 * tileAt(cell, cell)) < 3, "the tile in the middle");
    return { [PANNING]: time, [DRAWN]: performance.now() - start };
  };
}

async function ourPanning(size) {
  const [app, tree] = [await startPixi(), new SceneTree()];
  const atlases = [new TileAtlas({ texture: Texture2D.from(Texture.from(sheet)) })];
  const tileSet = new TileSet({ tileSize: { x: SIDE, y: SIDE }, atlases });
  tree.root.addChild(new TileMapLayer({ tileSet, cells: cellsOf(size), textureFilter: "nearest" }));
  const camera = tree.root.addChild(new Camera2D());
  mount(tree, app);
  return panning(size, app.renderer.gl, (middle) => {
    camera.position = { x: middle, y: middle };
    tree.process(1 / 60);
    app.render();
  });
}

async function phaserPanning(size, isOnGpu) {
  const { game, textures, make, cameras } = await new Promise((resolve) => {
    const scene = {
      create() {
        resolve(this);
      },
    };
    const options = { type: Phaser.WEBGL, width: 1280, height: 720, pixelArt: true, banner: false, scene };
    window.game = new Phaser.Game({ ...options, audio: { noAudio: true } });
  });
  game.loop.stop();
  textures.addCanvas("sheet", sheet);
  const data = Array.from({ length: size }, (_row, y) =>
    Array.from({ length: size }, (_, x) => tileAt(x, y)),
  );
  const map = make.tilemap({ data, tileWidth: SIDE, tileHeight: SIDE });
  map.createLayer(0, map.addTilesetImage("sheet"), 0, 0, isOnGpu);
  let time = 0;
  return panning(size, game.renderer.gl, (middle) => {
    cameras.main.centerOn(middle, middle);
    game.step((time += 1000 / 60), 1000 / 60);
  });
}

async function filesFor(size) {
  const { declaration } = propertiesOf(TileMapLayer).find(({ name }) => name === "cells");
  const tileSet = { props: { tileSize: [SIDE, SIDE], atlases: [{ props: { texture: "sheet.png" } }] } };
  const props = { tileSet, cells: toSpelling(declaration, cellsOf(size)) };
  const image = await new Promise((resolve) => sheet.toBlob(resolve));
  return {
    "sheet.png": new Uint8Array(await image.arrayBuffer()),
    [PATH]: stringify({ format: 1, root: { type: "TileMapLayer", props } }),
  };
}

/** Opens a map, and paints and undoes cells in view. Each step includes the panels, and drawing the viewport. */
async function editing(files) {
  const { editor, app, close } = await openEditor(
    { ...files, "empty.scene.yaml": "format: 1\nroot: { type: Node2D }" },
    { open: "empty.scene.yaml" },
  );
  const pixel = new Uint8Array(4);
  const opening = await timedAsync(async () => {
    await editor.open(PATH);
    const { gl } = app.renderer;
    // Until the middle of the viewport has a tile.
    for (let frame = 0; pixel[1] !== 99; frame++) {
      check(frame < 300, "the opened map");
      await rest(0);
      app.render();
      gl.readPixels(
        gl.drawingBufferWidth / 2,
        gl.drawingBufferHeight / 2,
        1,
        1,
        gl.RGBA,
        gl.UNSIGNED_BYTE,
        pixel,
      );
    }
  });
  editor.select([editor.root]);
  await rest();
  const times = { opening, [PAINTING]: [], [UNDOING]: [] };
  const step = (change) => scriptTime(() => (change(), editor.root.tree.flush(), app.render()), 50);
  for (let x = 0; x < 10; x++) {
    const [cell, tile] = [{ x, y: 5 }, (tileAt(x, 5) + 1) % KINDS];
    const paint = (edit) => edit.set(editor.root, "cells", editor.root.cells.with(cell, tile));
    times[PAINTING].push(await step(() => editor.edit("Paint", paint)));
    check(editor.root.getCell(cell).tile === tile, "the painted cell");
  }
  while (editor.isDirty) times[UNDOING].push(await step(() => editor.undo()));
  check(editor.root.getCell({ x: 0, y: 5 }).tile === tileAt(0, 5), "the cell after undo");
  close();
  return times;
}

export async function run() {
  const [large, small] = [await filesFor(1000), await filesFor(100)];
  const edits = await interleave(
    { ours: () => editing(large), [SMALL]: () => editing(small) },
    { rounds: 3, warmUp: 1 },
  );
  const pans = await interleave(
    {
      ours: await ourPanning(1000),
      [SMALL]: await ourPanning(100),
      [CPU]: await phaserPanning(1000, false),
      [GPU]: await phaserPanning(1000, true),
    },
    { rounds: 20, warmUp: 5 },
  );
  return [
    compare(pans, PANNING, SMALL, 1.5),
    compare(pans, PANNING, CPU, 1),
    compare(pans, PANNING, GPU, 1),
    compare(pans, DRAWN, CPU),
    compare(pans, DRAWN, GPU),
    compare(edits, PAINTING, SMALL, 1.5),
    compare(edits, UNDOING, SMALL, 1.5),
    {
      work: "open it in the editor",
      ours: edits.ours.opening,
      against: "the budget",
      theirs: [2000],
      limit: 1,
    },
  ];
}
