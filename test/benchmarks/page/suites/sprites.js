import { Container, Sprite, Texture } from "pixi.js";
import { Node2D, SceneTree, Sprite2D, Texture2D } from "toolmode";
import { mount } from "toolmode/pixi";
import { check, compare, finishDrawing, interleave, leavesOf, startPixi, timed } from "../measure.js";

const MOVE = "move 10,000 sprites and render";
const PAN = "pan over 100,000 sprites, 20 frames";
const SPACING = 32;

function squareTexture() {
  const canvas = Object.assign(document.createElement("canvas"), { width: 4, height: 4 });
  Object.assign(canvas.getContext("2d"), { fillStyle: "#fff" }).fillRect(0, 0, 4, 4);
  return Texture.from(canvas);
}

async function ours(places) {
  const [app, tree, texture] = [await startPixi(), new SceneTree(), Texture2D.from(squareTexture())];
  const world = tree.root.addChild(new Node2D());
  const sprites = places.map((position) =>
    world.addChild(new Sprite2D({ texture, position, centered: false })),
  );
  mount(tree, app);
  return {
    app,
    pan: (x) => (world.position = { x, y: 0 }),
    move(shift) {
      for (let i = 0; i < places.length; i++)
        sprites[i].position = { x: places[i].x + shift, y: places[i].y };
    },
  };
}

async function bare(places) {
  const [app, texture] = [await startPixi(), squareTexture()];
  const world = app.stage.addChild(new Container());
  const sprites = places.map(({ x, y }) => world.addChild(new Sprite({ texture, x, y })));
  return {
    app,
    pan: (x) => (world.x = x),
    move(shift) {
      for (let i = 0; i < places.length; i++) sprites[i].position.set(places[i].x + shift, places[i].y);
    },
  };
}

const grid = (columns, rows, step) =>
  Array.from({ length: columns * rows }, (_, i) => ({
    x: (i % columns) * step,
    y: Math.floor(i / columns) * step,
  }));

function frame(app, change) {
  const time = timed(() => (change(), app.render()));
  finishDrawing(app);
  return time;
}

function moving({ app, move }, places) {
  return () => {
    const times = [1, 2, 3, 4, 5, 6].map((shift) => frame(app, () => move(shift)));
    const leaves = leavesOf(app.stage);
    const isInPlace = ({ x, y }, i) => leaves[i].getBounds().x === x + 6 && leaves[i].getBounds().y === y;
    check(places.every(isInPlace), "the sprites' places");
    return { [MOVE]: times };
  };
}

/** Whether the frame has a sprite in each cell of the screen. */
function isFull({ renderer: { gl } }) {
  const pixels = new Uint8Array(4 * 1280 * 720);
  gl.readPixels(0, 0, 1280, 720, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return grid(40, 22, SPACING).every(({ x, y }) => pixels[4 * ((718 - y) * 1280 + x + 1)] === 255);
}

/** Each round goes half a screen further, or back. It is a sum, so that it includes a frame that has to cull. */
function panning({ app, pan }) {
  return (round) => {
    const steps = Array.from({ length: 20 }, (_, i) => (round % 2 === 0 ? i + 1 : 19 - i));
    const time = steps.reduce((sum, step) => sum + frame(app, () => pan(-SPACING * step)), 0);
    check(isFull(app), "what is on screen");
    return { [PAN]: time };
  };
}

export async function run() {
  const crowd = grid(100, 100, 7);
  const moves = await interleave(
    { ours: moving(await ours(crowd), crowd), "bare Pixi": moving(await bare(crowd), crowd) },
    { rounds: 10 },
  );
  const world = grid(400, 250, SPACING);
  const pans = await interleave(
    {
      ours: panning(await ours(world)),
      "bare Pixi": panning(await bare(world)),
      "bare Pixi, only those in view": panning(await bare(grid(60, 23, SPACING))),
    },
    { rounds: 5, warmUp: 1 },
  );
  return [
    compare(moves, MOVE, "bare Pixi", 1.5),
    compare(pans, PAN, "bare Pixi", 0.1),
    compare(pans, PAN, "bare Pixi, only those in view"),
  ];
}
