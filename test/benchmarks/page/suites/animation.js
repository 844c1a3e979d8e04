import { gsap } from "gsap";
import { Sprite, Texture } from "pixi.js";
import { SceneTree, Sprite2D, Texture2D, tween } from "toolmode";
import { mount } from "toolmode/pixi";
import { openEditor, PATH, rest, scriptTime } from "../editors.js";
import { check, compare, FRAMES, interleave, leavesOf, startPixi, turns } from "../measure.js";

const TWEENING = `tween 5,000 sprites and render, ${FRAMES} frames`;
const GSAP = "GSAP on bare Pixi";
const EACH = Array.from({ length: 5000 }, (_, i) => ({
  x: 20 + (i % 100),
  y: 20 + i / 50,
  duration: 2 + (i % 7),
}));

/** The first sprite goes to (20, 20) and back, in two seconds each way. */
function verify(app) {
  return (frame) => {
    const expected = 10 - 10 * Math.cos((Math.PI * (frame + 1)) / 120);
    check(Math.abs(leavesOf(app.stage)[0].x - expected) < 0.01, "the first sprite's place");
  };
}

async function ourTweens() {
  const [app, tree, texture] = [await startPixi(), new SceneTree(), Texture2D.from(Texture.WHITE)];
  for (const { x, y, duration } of EACH) {
    const sprite = tree.root.addChild(new Sprite2D({ texture, centered: false }));
    tween(sprite, { position: { x, y } }, { duration, easing: "sineInOut", yoyo: true, repeat: Infinity });
  }
  mount(tree, app);
  return turns(TWEENING, app, () => tree.process(1 / 60), verify(app));
}

async function gsapTweens() {
  const app = await startPixi();
  gsap.ticker.remove(gsap.updateRoot);
  gsap.updateRoot(0);
  for (const values of EACH)
    gsap.to(app.stage.addChild(new Sprite(Texture.WHITE)), {
      ...values,
      ease: "sine.inOut",
      yoyo: true,
      repeat: -1,
    });
  return turns(TWEENING, app, (frame) => gsap.updateRoot((frame + 1) / 60), verify(app));
}

/** 25 rectangles, each with four tracks of 50 keys. */
function animatedScene() {
  const values = {
    position: (n) => [n, n],
    rotation: (n) => n / 10,
    scale: (n) => [1, 1 + n / 50],
    color: (n) => (n % 2 ? "red" : "blue"),
  };
  const boxes = Array.from({ length: 25 }, (_, i) => ({
    name: `Box${i}`,
    type: "ColorRect",
    props: { size: [20, 20] },
  }));
  const tracks = boxes.flatMap(({ name }) =>
    Object.entries(values).map(([property, valueOf]) => ({
      node: name,
      property,
      interpolation: "cubic",
      keys: Array.from({ length: 50 }, (_, n) => ({ time: n / 5, value: valueOf(n) })),
    })),
  );
  const player = {
    name: "Player",
    type: "AnimationPlayer",
    props: { animations: { all: { props: { length: 10, tracks } } } },
  };
  return JSON.stringify({ format: 1, root: { type: "Control", children: [...boxes, player] } });
}

/** Drags along the ruler, with an animated node in the inspector. A step includes drawing the viewport. */
async function scrubbing() {
  const { editor, element, app, close } = await openEditor({ [PATH]: animatedScene() });
  for (const name of ["Player", "Box0"]) {
    editor.select([editor.root.getNode(name)]);
    await rest();
  }
  const ruler = element.querySelector(".tm-timeline-ruler");
  const { x, y, width } = ruler.getBoundingClientRect();
  const send = (type, share) =>
    ruler.dispatchEvent(
      new PointerEvent(type, { bubbles: true, clientX: x + 20 + share * (width - 60), clientY: y + 5 }),
    );
  send("pointerdown", 0);
  const times = [];
  for (let step = 1; step <= 60; step++) {
    const before = editor.root.getNode("Box24").rotation;
    times.push(
      await scriptTime(() => (send("pointermove", step / 60), editor.root.tree.flush(), app.render()), 20),
    );
    check(editor.root.getNode("Box24").rotation > before && !editor.isDirty, "the pose");
  }
  send("pointerup", 1);
  close();
  return times;
}

export async function run() {
  const samples = await interleave({ ours: await ourTweens(), [GSAP]: await gsapTweens() }, { rounds: 25 });
  return [
    compare(samples, TWEENING, GSAP, 1),
    {
      work: "scrub 100 tracks with 5,000 keys, one step",
      ours: await scrubbing(),
      against: "the budget",
      theirs: [16],
      limit: 1,
    },
  ];
}
