import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { openEditor } from "../support/editor.ts";
import { art, REPOSITORY } from "../support/folders.ts";
import { centerOf, drag, findColor, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();
const SETTINGS =
  "format: 1\ntype: ProjectSettings\nprops:\n  mainScene: a.scene.yaml\n  designSize: [400, 300]\n";
const SHEET =
  '<svg xmlns="http://www.w3.org/2000/svg" width="48" height="16"><path d="M0 0h16v16H0z" fill="red"/><path d="M16 0h16v16H16z" fill="lime"/><path d="M32 0h16v16H32z" fill="blue"/></svg>';

async function open(children, files = {}) {
  const scene = `format: 1\nroot:\n  name: Top\n  type: Node2D\n  children:\n${children.map((child) => `    - ${child}\n`).join("")}`;
  const editor = await openEditor(
    await newPage({ width: 1400, height: 860 }),
    { "project.res.yaml": SETTINGS, "a.scene.yaml": scene, ...files },
    "a.scene.yaml",
  );
  return {
    ...editor,
    problems: () => editor.run("check").stderr.split("\n").filter(Boolean),
    /** Where a point of the scene is in the page. */
    async at(x, y) {
      const screen = await editor.page.locator(".tm-screen").boundingBox();
      return { x: screen.x + (x * screen.width) / 400, y: screen.y + (y * screen.height) / 300 };
    },
    async saved(path = "a.scene.yaml") {
      await editor.save();
      return parse(editor.read(path));
    },
  };
}

const near = (...pairs) => pairs.map((pair) => pair.map((each) => expect.closeTo(each, -0.5)));

it("picks in draw order, resizes a turned control, shows a camera's frame, and edits points", async () => {
  const { page, row, handle, press, at, saved, selected, problems, find, button } = await open([
    "{ name: Over, type: ColorRect, props: { position: [20, 20], size: [80, 40], rotation: 1.5707963, color: red, zIndex: 1 } }",
    "{ name: Under, type: ColorRect, props: { position: [30, 30], size: [60, 20], color: blue } }",
    "{ name: Shape, type: Polygon2D, props: { color: lime } }",
    "{ name: Road, type: Path2D, children: [{ name: Cart, type: PathFollow2D, props: { progress: 10 } }] }",
    "{ name: Eye, type: Camera2D, props: { position: [250, 200], zoom: [2, 2] } }",
  ]);
  const click = async (x, y, options) => page.mouse.click(...Object.values(await at(x, y)), options);
  await find("#ff0000");
  const [frame, corner] = [await page.locator(".tm-camera-frame").boundingBox(), await at(150, 125)];
  expect([[frame.x, frame.y]]).toEqual([[expect.closeTo(corner.x, -0.7), expect.closeTo(corner.y, -0.7)]]);
  await click(60, 40);
  await expect.poll(selected).toEqual(["Over"]);
  const before = await find("#ff0000");
  await drag(page, await at(60, 80), await at(60, 120));
  await expect.poll(async () => Math.round((10 * (await find("#ff0000")).height) / before.height)).toBe(15);
  expect(await find("#ff0000")).toMatchObject({
    top: expect.closeTo(before.top, -0.5),
    left: expect.closeTo(before.left, -0.5),
  });

  await row("Shape").click();
  await button("Edit points").click();
  for (const [x, y] of [
    [200, 20],
    [300, 20],
    [300, 100],
    [200, 100],
    [250, 20],
  ])
    await click(x, y);
  await click(200, 100, { button: "right" });
  await press("Escape");
  await drag(page, await centerOf(handle("Move point 1")), await at(250, 5));
  await row("Road").click();
  await button("Edit points").click();
  await click(20, 200);
  await drag(page, await at(120, 250), await at(160, 250));
  const [, , shape, road] = (await saved()).root.children;
  expect(shape.props.polygon).toEqual(near([200, 20], [250, 5], [300, 20], [300, 100]));
  expect([
    road.props.points.map(({ position }) => position),
    [road.props.points[1].in],
    road.children[0].props,
  ]).toEqual([near([20, 200], [120, 250]), near([-40, 0]), { progress: 10 }]);
  await press("Mod+Z");
  expect([(await saved()).root.children[3].props.points.length, await problems()]).toEqual([1, []]);
});

it("plays particles as they are tweaked, and follows a sheet that is exported again", async () => {
  const sheet = (x) =>
    JSON.stringify({
      frames: { a: { frame: { x, y: 0, w: 16, h: 16 }, duration: 100 } },
      meta: { image: "hero.svg" },
    });
  const { page, row, set, find, write, saved, problems, file } = await open(
    [
      "{ name: Sparks, type: Particles2D, props: { position: [200, 150], colors: [yellow], speedMin: 0, speedMax: 9, gravity: [0, 0] } }",
      "{ name: Hero, type: AnimatedSprite2D, props: { position: [40, 40], spriteFrames: hero.json } }",
    ],
    { "hero.svg": SHEET, "hero.json": sheet(0), "other.json": '{ "frames": 3 }' },
  );
  await find("#ffff00");
  await row("Sparks").click();
  await set("Speed Max", 150);
  await expect.poll(async () => (await findColor(page, "#ffff00")).height).toBeGreaterThan(80);
  await find("#ff0000");
  write("hero.json", sheet(32));
  await find("#0000ff");
  expect([
    (await saved()).root.children[0].props.speedMax,
    await problems(),
    await file("other.json").count(),
  ]).toEqual([150, [], 0]);
  await file("hero.json").dblclick();
  await page.getByRole("button", { name: "Frame 0" }).waitFor();
});

it("slices a sheet into an animation, which plays in the viewport", async () => {
  const { page, row, button, property, pick, find, saved, problems, field, press } = await open(
    [
      "{ name: Hero, type: AnimatedSprite2D, props: { position: [20, 280], spriteFrames: { type: SpriteFrames } } }",
    ],
    { "hero.svg": SHEET },
  );
  await row("Hero").click();
  await property("spriteFrames").getByRole("button", { name: "Expand" }).click();
  await field("Animations").click();
  await button("Add animation").click();
  await page.keyboard.type("walk");
  await press("Enter");
  await field("Sheet").click();
  await pick("hero.svg");
  await button("Cell 0").click();
  await button("Cell 2").click({ modifiers: ["Shift"] });
  await button("Frame 0").click();
  await button("Move the frame later").click();
  await page.getByLabel("Lasts").fill("2");
  await page.getByLabel("FPS").fill("4");
  await button("Frame 2").click();
  await button("Remove frame").click();
  await press("Delete");
  await button("Done").click();
  for (const color of ["#ff0000", "#00ff00", "#ff0000"]) await find(color);
  const { animations } = (await saved()).root.children[0].props.spriteFrames.props;
  expect([animations, await problems()]).toMatchObject([
    {
      walk: {
        fps: 4,
        durations: [1, 2],
        frames: [16, 0].map((x) => ({ props: { atlas: "hero.svg", region: [x, 0, 16, 16] } })),
      },
    },
    [],
  ]);
});

it("binds actions by pressing their keys and buttons, and plays a sound from the inspector", async () => {
  const { page, row, button, menu, field, press, saved, problems, file } = await open(
    ["{ name: Ding, type: AudioStreamPlayer, props: { stream: ding.ogg, autoplay: true } }"],
    { "ding.ogg": readFileSync(`${REPOSITORY}/packages/core/src/addons/audio/fixtures/tone.ogg`) },
  );
  await page.evaluate(() => {
    const { start } = AudioBufferSourceNode.prototype;
    window.heard = [];
    AudioBufferSourceNode.prototype.start = function (...args) {
      heard.push(Math.round(10 * this.buffer.duration));
      start.apply(this, args);
    };
  });
  await row("Ding").click();
  await page.getByRole("button", { name: /^Play the sound/ }).click();
  await expect.poll(() => page.evaluate(() => heard)).toEqual([5]);
  await file("ding.ogg").dblclick();
  await page.getByText("0.50 seconds").waitFor();

  await menu("File", "Project settings");
  await field("Input Actions").click();
  await button("Add action").click();
  await page.waitForTimeout(300);
  await page.keyboard.type("jump");
  await button("Bind action").click();
  await press("Space");
  for (const key of ["Escape", "Delete"]) {
    await button("Bind jump").click();
    await press(key);
  }
  await button("Bind jump").click();
  await button("Bind jump").click({ button: "right" });
  await button("Remove Delete from jump").click();
  await button("Add left, right, up and down").click();
  await button("Bind jump").click();
  await page.evaluate(
    () =>
      void (navigator.getGamepads = () => [{ index: 0, axes: [], buttons: [{ value: 0 }, { value: 1 }] }]),
  );
  await button("Remove GamepadB from jump").waitFor();
  await button("Done").click();
  const { inputActions } = (await saved("project.res.yaml")).props;
  expect([inputActions.jump, inputActions.up, await problems()]).toEqual([
    ["Space", "Escape", "MouseRight", "GamepadB"],
    ["KeyW", "ArrowUp", "GamepadLeftStickUp", "GamepadDpadUp"],
    [],
  ]);
});

it("makes nodes for dropped sheets and sounds, turns a control by its knob, and drags a marker, a line and a bend", async () => {
  const { page, row, file, handle, at, saved, problems, selected } = await open(
    [
      "{ name: Card, type: ColorRect, props: { position: [40, 60], size: [60, 60], rotation: 1.5708 } }",
      "{ name: Spawn, type: Marker2D, props: { position: [200, 40] } }",
      "{ name: Rope, type: Line2D, props: { points: [[250, 100], [350, 100]] } }",
      "{ name: Road, type: Path2D, props: { points: [{ position: [50, 250], out: [40, 0] }, { position: [150, 200] }] } }",
    ],
    {
      "hero.svg": SHEET,
      "hero.json": JSON.stringify({
        frames: { a: { frame: { x: 0, y: 0, w: 16, h: 16 } } },
        meta: { image: "hero.svg" },
      }),
      "step.wav": art("forest/step.wav"),
    },
  );
  await row("Card").click();
  await drag(page, await centerOf(handle("Rotate")), await at(70, 160));
  await drag(page, await at(205, 40), await at(225, 60));
  await page.mouse.click(...Object.values(await at(300, 103)));
  await expect.poll(selected).toEqual(["Rope"]);
  await drag(page, await centerOf(handle("Move point 1")), await at(350, 150));
  await row("Road").click();
  await drag(page, await centerOf(handle("Bend out of point 0")), await at(50, 200));
  for (const name of ["hero.json", "step.wav"]) {
    await drag(page, await centerOf(file(name)), await at(300, 250));
    await row(name === "hero.json" ? "Hero" : "Step").waitFor();
  }
  const [card, spawn, rope, road, ...dropped] = (await saved()).root.children;
  expect([
    Math.abs(card.props.rotation),
    [spawn.props.position, rope.props.points[1], road.props.points[0].out, road.props.points[0].in],
  ]).toEqual([expect.closeTo(Math.PI, 1), near([220, 60], [350, 150], [0, -50], [0, 50])]);
  expect([dropped, await problems()]).toMatchObject([
    [
      { type: "AnimatedSprite2D", props: { spriteFrames: "hero.json" } },
      { type: "AudioStreamPlayer", props: { stream: "step.wav" } },
    ],
    [],
  ]);
});
