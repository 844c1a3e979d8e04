import { Container, Particle, ParticleContainer, Sprite, Texture } from "pixi.js";
import { Camera2D, Node2D, Particles2D, SceneTree, Sprite2D, Texture2D } from "toolmode";
import { mount } from "toolmode/pixi";
import { check, compare, FRAMES, interleave, leavesOf, startPixi, turns } from "../measure.js";

const SORTING = `move 5,000 y-sorted sprites and render, ${FRAMES} frames`;
const PARTICLES = `20,000 particles, ${FRAMES} frames`;
const PANNING = `follow a walker through 100,000 y-sorted sprites, ${FRAMES} frames`;

const yOf = (i, frame) => 60 + 50 * Math.sin(i + frame / 60);

async function ourSorting() {
  const [app, tree, texture] = [await startPixi(), new SceneTree(), Texture2D.from(Texture.WHITE)];
  const world = tree.root.addChild(new Node2D({ ySort: true }));
  const sprites = Array.from({ length: 5000 }, () => world.addChild(new Sprite2D({ texture })));
  mount(tree, app);
  const move = (frame) =>
    sprites.forEach((sprite, i) => (sprite.position = { x: i % 120, y: yOf(i, frame) }));
  return turns(SORTING, app, move, (frame) =>
    check(
      leavesOf(app.stage).some(({ y }) => y === yOf(7, frame)),
      "the sprites' places",
    ),
  );
}

async function bareSorting() {
  const app = await startPixi();
  const world = app.stage.addChild(new Container({ sortableChildren: true }));
  const sprites = Array.from({ length: 5000 }, () => world.addChild(new Sprite(Texture.WHITE)));
  const move = (frame) =>
    sprites.forEach((sprite, i) => sprite.position.set(i % 120, (sprite.zIndex = yOf(i, frame))));
  return turns(SORTING, app, move, () => check(world.children[0].y < 11, "the order"));
}

async function ourParticles() {
  const [app, tree] = [await startPixi(), new SceneTree()];
  const look = {
    texture: Texture2D.from(Texture.WHITE),
    colors: ["#ffffff", "#ffffff00"],
    scales: [1, 0.5],
    spinMax: 3,
  };
  const emitter = tree.root.addChild(
    new Particles2D({ ...look, amount: 20_000, preprocess: 1, position: { x: 60, y: 100 } }),
  );
  mount(tree, app);
  return turns(
    PARTICLES,
    app,
    () => tree.process(1 / 60),
    () => check(Math.abs(emitter.particleCount - 20_000) < 3, "the count"),
  );
}

/** The same effect: each falls, turns, shrinks and fades, and is born again after a second. */
async function bareParticles() {
  const app = await startPixi();
  const dynamicProperties = { position: true, rotation: true, vertex: true, color: true };
  const container = app.stage.addChild(new ParticleContainer({ dynamicProperties }));
  function start(mote) {
    const [heading, speed] = [-Math.PI / 2 + ((Math.random() - 0.5) * Math.PI) / 2, 60 + 60 * Math.random()];
    mote.particle.x = 60;
    mote.particle.y = 100;
    mote.velocityX = Math.cos(heading) * speed;
    mote.velocityY = Math.sin(heading) * speed;
    mote.spin = 3 * Math.random();
    return mote;
  }
  const motes = Array.from({ length: 20_000 }, (_, i) =>
    start({
      particle: container.addParticle(new Particle({ texture: Texture.WHITE, anchorX: 0.5, anchorY: 0.5 })),
      age: i / 20_000,
    }),
  );
  function move() {
    for (const mote of motes) {
      const { particle } = mote;
      if ((mote.age += 1 / 60) >= 1) start(mote).age -= 1;
      particle.x += mote.velocityX / 60;
      particle.y += (mote.velocityY += 98 / 60) / 60;
      particle.rotation += mote.spin / 60;
      particle.scaleX = particle.scaleY = 1 - mote.age / 2;
      particle.color = (((1 - mote.age) * 255) << 24) | 0xff_ff_ff;
    }
  }
  return turns(PARTICLES, app, move, () => check(container.particleChildren.length === 20_000, "the count"));
}

async function panning(side) {
  const [app, tree, texture] = [await startPixi(), new SceneTree(), Texture2D.from(Texture.WHITE)];
  const world = tree.root.addChild(new Node2D({ ySort: true }));
  for (let i = 0; i < side * side; i++)
    world.addChild(new Sprite2D({ texture, position: { x: 16 * (i % side), y: 16 * Math.floor(i / side) } }));
  const walker = world.addChild(new Sprite2D({ texture }));
  const camera = walker.addChild(new Camera2D());
  mount(tree, app);
  function walk(frame) {
    walker.position = { x: 400 + 300 * Math.cos(frame / 100), y: 400 + 300 * Math.sin(frame / 100) };
    tree.process(1 / 60);
  }
  return turns(PANNING, app, walk, () => check(camera.visibleRect.x !== 0, "the camera"));
}

export async function run() {
  const sorting = await interleave(
    { ours: await ourSorting(), "bare Pixi, sortableChildren": await bareSorting() },
    { rounds: 15 },
  );
  const particles = await interleave(
    { ours: await ourParticles(), "bare Pixi, by hand": await bareParticles() },
    { rounds: 15 },
  );
  const pans = await interleave(
    { ours: await panning(316), "10,000 sprites": await panning(100) },
    { rounds: 15 },
  );
  return [
    compare(sorting, SORTING, "bare Pixi, sortableChildren", 1.5),
    compare(particles, PARTICLES, "bare Pixi, by hand", 1.3),
    compare(pans, PANNING, "10,000 sprites", 1.5),
  ];
}
