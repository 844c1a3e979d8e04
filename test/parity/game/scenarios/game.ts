import {
  AnimatedSprite2D,
  AudioStreamPlayer,
  Camera2D,
  CanvasLayer,
  ColorRect,
  controlAt,
  hook,
  inputActions,
  Node2D,
  Particles2D,
  Path2D,
  PathFollow2D,
  SceneTree,
  Timer,
  toScreen,
  useAudioContext,
  wait,
} from "toolmode";
import { load } from "toolmode/project";

export const camerasAndOrder = {
  expected: [{ x: 50, y: 50 }, "#ff0000", "#0000ff"],
  run() {
    const tree = new SceneTree({ viewportSize: { x: 100, y: 100 } });
    const world = tree.root.addChild(new Node2D({ ySort: true, position: { x: 900, y: 0 } }));
    const box = (color: string, y: number): ColorRect =>
      new ColorRect({ color, position: { x: 0, y }, pointerMode: "catch" });
    for (const each of [box("red", 5), box("lime", 0), new Camera2D()]) world.addChild(each);
    world.addChild(new CanvasLayer()).addChild(box("blue", 0));
    tree.process(0);
    tree.flush();
    return [
      toScreen(world, { x: 0, y: 0 }),
      ...[60, 5].map((x) => (controlAt(tree, { x, y: x }) as ColorRect).color),
    ];
  },
};

export const timeAndInput = {
  expected: [2, 30, true, 25, 6],
  async run() {
    const tree = new SceneTree();
    const [input, counts] = [inputActions(tree), { timeouts: 0, steps: 0 }];
    tree.root
      .addChild(new Timer({ waitTime: 0.25, autostart: true }))
      .timeout.connect(() => counts.timeouts++);
    tree.root.addChild(Object.assign(new Node2D(), { [hook.fixedProcess]: () => counts.steps++ }));
    const path = tree.root.addChild(new Path2D({ points: [{}, { position: { x: 50, y: 0 } }] }));
    const follower = path.addChild(new PathFollow2D({ progress: 75 }));
    const emitter = tree.root.addChild(new Particles2D({ amount: 11 }));
    const waiting = wait(tree.root, 0.5);
    input.rebind("jump", ["Space"]);
    tree.input({ type: "keydown", key: " " });
    tree.timeScale = 0.5;
    tree.process(1);
    await waiting;
    return [counts.timeouts, counts.steps, input.isDown("jump"), follower.position.x, emitter.particleCount];
  },
};

export const sheetsAndSounds = {
  expected: [1, { x: 10, y: 8 }, 0.08, true, false],
  async run() {
    const tree = new SceneTree();
    const [spriteFrames, stream] = await Promise.all([load("art/coin.json"), load("art/step.wav")]);
    useAudioContext(tree, null);
    const sprite = tree.root.addChild(new AnimatedSprite2D({ spriteFrames, animation: "spin" }));
    const player = tree.root.addChild(new AudioStreamPlayer({ stream, autoplay: true }));
    const wasPlaying = player.isPlaying;
    tree.process(0.25);
    return [
      sprite.frame,
      sprite.texture?.size,
      Number(stream.duration.toFixed(2)),
      wasPlaying,
      player.isPlaying,
    ];
  },
};
