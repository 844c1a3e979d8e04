import { expect, it } from "vitest";
import { parse } from "yaml";
import { openEditor } from "../support/editor.ts";
import { centerOf, drag, findColor, shifted, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();
const SETTINGS =
  "format: 1\ntype: ProjectSettings\nprops:\n  mainScene: a.scene.yaml\n  designSize: [400, 200]\n";
const LAMP = `
import { Control, hook, prop, Resource, Signal } from "toolmode";
export class Glow extends Resource.exporting({ width: prop.int(20), color: prop.color("#00ff00") }) {}
export class Lamp extends Control.exporting({ glow: prop.resource(Glow) }) {
  readonly lit = new Signal(this);
  blink(): void { throw new Error("The editor must not call this."); }
  override [hook.paint]() {
    return this.glow ? [{ kind: "box", area: { x: 0, y: 0, width: this.glow.width, height: 20 }, color: this.glow.color }] : [];
  }
}`;
const SCENE = `format: 1
root:
  name: Top
  type: Control
  children:
    - { name: Box, type: ColorRect, props: { position: [20, 20], size: [20, 20], color: red } }
    - { name: Lamp, type: Lamp, props: { position: [20, 80], glow: glow.res.yaml } }
    - { name: Twin, type: Lamp, props: { position: [20, 120], glow: glow.res.yaml } }
    - name: Player
      type: AnimationPlayer
      props:
        animations:
          slide:
            props:
              tracks:
                - node: Box
                  property: position
                  keys:
                    - { time: 0, value: [100, 20] }
                    - { time: 0.2, value: [140, 20] }
                    - { time: 0.4, value: [180, 20] }
                    - { time: 1, value: [300, 20] }
                - node: Box
                  property: size
                  keys:
                    - { time: 0.2, value: [20, 20] }
                    - { time: 0.4, value: [20, 40] }
`;

async function open() {
  const files = {
    "project.res.yaml": SETTINGS,
    "a.scene.yaml": SCENE,
    "components/lamp.ts": LAMP,
    "glow.res.yaml": "format: 1\ntype: Glow\n",
  };
  const editor = await openEditor(await newPage({ width: 1400, height: 860 }), files, "a.scene.yaml");
  const { page } = editor;
  const timeline = page.getByRole("region", { name: "Timeline" });
  await editor.row("Player").click();
  const track = (name) => timeline.getByRole("group", { name, exact: true });
  const key = (name, time) => track(name).getByLabel(`Key at ${time} s`);
  await key("Box position", 1).hover();
  const [zero, one] = [await centerOf(key("Box position", 0)), await centerOf(key("Box position", 1))];
  const screen = await page.locator(".tm-screen").boundingBox();
  const saved = async () => (
    await editor.save(),
    parse(editor.read("a.scene.yaml")).root.children.at(-1).props
  );
  return {
    ...editor,
    timeline,
    track,
    key,
    saved,
    savedTracks: async (name = "slide") => (await saved()).animations[name].props.tracks,
    /** A place among the tracks. Row -1 is the ruler. */
    at: (time, row) => ({ x: zero.x + time * (one.x - zero.x), y: zero.y + 24 * row - (row < 0 ? 8 : 0) }),
    timesOf: (name) =>
      track(name)
        .getByRole("img")
        .evaluateAll((keys) => keys.map(({ ariaLabel }) => Number(ariaLabel.split(" ")[2]))),
    /** Where the red box is, in the scene's pixels. */
    boxLeft: async () =>
      Math.round((((await findColor(page, "#ff0000")).left - screen.x) * 400) / screen.width / 10) * 10,
    isDirty: async () => (await page.locator('[data-dirty="true"]').count()) > 0,
  };
}

it("scrubs and plays without ever changing the file, and edits start from the saved values", async () => {
  const { page, at, boxLeft, button, field, isDirty, row, property, press, save, read } = await open();
  expect(await boxLeft()).toBe(20);
  await drag(page, at(0.1, -1), at(0.51, -1));
  await expect.poll(boxLeft).toBe(200);
  expect(await field("Playhead time").inputValue()).toBe("0.5");
  await press("Space");
  await expect.poll(() => field("Playhead time").inputValue()).toBe("1");
  await expect.poll(boxLeft).toBe(300);
  await save();
  expect([await isDirty(), read("a.scene.yaml")]).toEqual([false, SCENE]);

  await row("Box").click();
  const y = property("position").locator("input").nth(1);
  await y.fill("30");
  await press("Enter");
  await save();
  expect([read("a.scene.yaml"), await boxLeft()]).toEqual([SCENE.replace("[20, 20]", "[20, 30]"), 20]);
  await field("Playhead").press("End");
  await expect.poll(boxLeft).toBe(300);
  await button("Show the saved scene").click();
  await expect.poll(boxLeft).toBe(20);

  await field("Loop").selectOption("repeat");
  await button("Play animation").click();
  await expect.poll(async () => Number(await field("Playhead time").inputValue()) > 0.3).toBe(true);
  await button("Close the timeline").click();
  await expect.poll(boxLeft).toBe(20);
  expect(await button("Key Position").count()).toBe(0);
});

it("drags, box-selects, scales, copies and deletes keys with the pointer, each as one undo step", async () => {
  const { page, at, key, timesOf, press, save, read, button, timeline, isDirty, boxLeft } = await open();
  const both = async () => [await timesOf("Box position"), await timesOf("Box size")];
  const start = await both();
  async function undone() {
    await press("Mod+Z");
    await expect.poll(both).toEqual(start);
  }
  await drag(page, at(0.2, 0), at(0.61, 0));
  await save();
  expect(read("a.scene.yaml")).toBe(SCENE.replace("0.2, value: [140", "0.6, value: [140"));
  await undone();
  await save();

  await page.mouse.click(at(0.3, -1).x, at(0.3, -1).y);
  await drag(page, at(0.4, 0), at(0.3, 0), { release: false });
  await expect.poll(boxLeft).toBe(180);
  await press("Escape");
  await page.mouse.up();
  expect([await both(), await isDirty()]).toEqual([start, false]);
  await drag(page, at(0.2, 0), at(0.4, 0));
  expect(await timesOf("Box position")).toEqual([0, 0.4, 1]);
  await undone();

  await drag(page, at(0.5, 2), at(0.1, 0));
  await drag(page, await centerOf(timeline.locator('[data-side="end"]')), at(0.8, -1));
  expect(await both()).toEqual([
    [0, 0.2, 0.8, 1],
    [0.2, 0.8],
  ]);
  await undone();
  await button("Copy").click();
  await page.mouse.click(at(0.7, -1).x, at(0.7, -1).y);
  await button("Paste").click();
  expect(await both()).toEqual([
    [0, 0.2, 0.4, 0.7, 0.9, 1],
    [0.2, 0.4, 0.7, 0.9],
  ]);
  await key("Box position", 0).click({ modifiers: ["Shift"] });
  await press("Delete");
  expect(await both()).toEqual([
    [0.2, 0.4, 1],
    [0.2, 0.4],
  ]);
  await press("Mod+Z");
  await undone();

  await button("Snap keys").click();
  await page.mouse.dblclick(at(0.63, 1).x, at(0.63, 1).y);
  expect((await timesOf("Box size"))[2]).toBeCloseTo(0.63, 2);
  await button("Zoom the timeline in").click();
  const gap = (await centerOf(key("Box size", 0.4))).x - (await centerOf(key("Box size", 0.2))).x;
  expect(gap).toBeCloseTo(1.5 * (at(0.4, 0).x - at(0.2, 0).x), 0);
});

it("does all that by keyboard too", async () => {
  const { page, press, timesOf, savedTracks, field, button, row, rows, boxLeft } = await open();
  const tabTo = async (locator, key = "Tab") => {
    for (let i = 0; i < 60 && !(await locator.evaluate((each) => each === document.activeElement)); i++)
      await press(key);
  };
  await row("Lamp").click();
  const nodes = await rows();
  await tabTo(field("Playhead"));
  await press("ArrowRight", "ArrowRight");
  await expect.poll(boxLeft).toBe(120);
  await press(
    "Tab",
    "ArrowRight",
    "Shift+ArrowRight",
    "Shift+ArrowDown",
    "Alt+ArrowRight",
    "Alt+Shift+ArrowRight",
  );
  expect([await timesOf("Box position"), await timesOf("Box size")]).toEqual([
    [0, 0.25, 0.5, 1],
    [0.25, 0.5],
  ]);
  await press("Mod+X", "Home", ".", "Mod+V", "End", ",", "k", "ArrowUp", "Home", "ArrowRight");
  expect([await timesOf("Box position"), await timesOf("Box size")]).toEqual([
    [0, 0.05, 0.3, 1],
    [0.05, 0.3, 0.95],
  ]);
  // A key steps over its neighbour, rather than wiping it out.
  await press("Alt+ArrowRight");
  expect(await timesOf("Box position")).toEqual([0.1, 0.05, 0.3, 1]);

  await tabTo(button("Curve"));
  await press("Enter");
  await tabTo(field("Start handle"));
  await press("ArrowUp", "ArrowLeft");
  await tabTo(button("Add track"), "Shift+Tab");
  await press("Enter");
  await page.keyboard.type("blink");
  await press("Enter", "k", "ArrowUp", "Shift+Delete");
  const tracks = await savedTracks();
  expect(tracks[0].keys[0]).toEqual({ time: 0.1, value: [100, 20], easing: [0.28, 0.38, 0.67, 0.67] });
  expect([tracks.slice(1), await rows()]).toEqual([
    [{ node: "Lamp", method: "blink", keys: [{ time: 0.1 }] }],
    nodes,
  ]);
});

it("records moves and fields as keys, also of a shared resource, which other nodes keep as it is", async () => {
  const {
    page,
    set,
    row,
    button,
    find,
    savedTracks,
    read,
    press,
    timesOf,
    property,
    timeline,
    field,
    boxLeft,
    run,
  } = await open();
  await set("Playhead time", 0.7);
  await button("Record").click();
  await row("Box").click();
  await expect.poll(boxLeft).toBe(240);
  const box = await find("#ff0000");
  await page.keyboard.down("Control");
  await drag(page, box, shifted(box, 0, 50));
  await page.keyboard.up("Control");
  expect(await timesOf("Box position")).toEqual([0, 0.2, 0.4, 0.7, 1]);
  await expect.poll(async () => Math.round(((await find("#ff0000")).y - box.y) / 10)).toBe(5);
  await press("Mod+Z");
  expect(await timesOf("Box position")).toEqual([0, 0.2, 0.4, 1]);

  await row("Lamp").click();
  const green = (await find("#00ff00")).count;
  await property("glow").locator(".tm-twisty").click();
  await set("Width", 60);
  await expect.poll(async () => Math.round(((await find("#00ff00")).count / green) * 4) / 4).toBe(2);
  await set("Playhead time", 1);
  expect(await field("Width").inputValue()).toBe("60");
  await button("Key Width").click();
  await button("Record").click();
  await timeline.getByLabel("Value").fill("100");
  await press("Enter");
  await expect.poll(async () => Math.round((await find("#00ff00")).count / green)).toBe(3);
  await button("Track").click();
  await field("Shared").check();
  await expect.poll(async () => Math.round((await find("#00ff00")).count / green)).toBe(5);
  expect((await savedTracks())[2]).toEqual({
    node: "Lamp",
    property: "glow.width",
    shared: true,
    keys: [
      { time: 0, value: 20 },
      { time: 0.7, value: 60 },
      { time: 1, value: 100 },
    ],
  });
  expect([
    read("glow.res.yaml"),
    read("a.scene.yaml").split("- name: Player")[0],
    run("check").stderr,
  ]).toEqual(["format: 1\ntype: Glow\n", SCENE.split("- name: Player")[0], ""]);
});

it("makes, renames, duplicates and deletes animations, and shapes a curve", async () => {
  const { page, button, press, saved, field, key, savedTracks } = await open();
  await button("Autoplay").click();
  await button("Rename animation").click();
  await page.keyboard.type("<b>go</b>");
  await press("Enter");
  await button("Duplicate animation").click();
  await page.keyboard.type("<b>go</b>");
  await press("Enter");
  expect(await field("Name of the animation").evaluate((input) => input.validationMessage)).toContain(
    "already",
  );
  await field("Name of the animation").fill("back");
  await press("Enter");
  await key("Box size", 0.2).click();
  await button("Curve").click();
  const handle = await centerOf(field("End handle"));
  await drag(page, handle, shifted(handle, -30, -40));
  const [, , x, y] = (await savedTracks("back"))[1].keys[0].easing;
  expect([x < 0.55, y > 1, (await savedTracks("<b>go</b>"))[1].keys[0].easing]).toEqual([
    true,
    true,
    undefined,
  ]);
  await button("New animation").click();
  await press("Escape");
  expect(await saved()).toMatchObject({
    autoplay: "<b>go</b>",
    animations: { animation: { type: "Animation" } },
  });
  await field("Animation").selectOption("<b>go</b>");
  await button("Delete animation").click();
  const { autoplay, animations } = await saved();
  expect([autoplay, Object.keys(animations)]).toEqual([undefined, ["back", "animation"]]);
});

it("follows a node and its player through edits and new code, and reports a track whose node is gone", async () => {
  const { page, row, press, set, boxLeft, track, run, save, button, savedTracks, write, find, timeline } =
    await open();
  await set("Playhead time", 1);
  await row("Box").click();
  await press("F2");
  await page.keyboard.type("Crate");
  await press("Enter");
  await track("Crate size").waitFor();
  await drag(page, await centerOf(row("Player")), await centerOf(row("Twin")));
  await row("Lamp").click();
  write("components/lamp.ts", LAMP.replace("#00ff00", "#00ffff"));
  await find("#00ffff");
  await expect.poll(boxLeft).toBe(300);
  await press("Mod+Z");

  await row("Crate").click();
  await press("Delete");
  await save();
  expect(run("check").stderr).toContain(
    'Player: In "slide": The track for "size" of "Box" is kept, but its node is gone.',
  );
  await track("Box size").getByText("size").click();
  await button("Track").click();
  await timeline.getByText("its node is gone").waitFor();
  await row("Lamp").click();
  await button("Move to Lamp").click();
  expect((await savedTracks()).map(({ node, keys }) => [node, keys.length])).toEqual([
    ["Box", 4],
    ["Lamp", 2],
  ]);
});

it("keys several nodes at once, in one undo step", async () => {
  const { row, button, saved, press, property, set, timeline } = await open();
  await row("Lamp").click();
  await row("Twin").click({ modifiers: ["Shift"] });
  await button("Key Rotation").click();
  await set("Playhead time", 0.5);
  await button("Record").click();
  await property("scale").locator("input").first().fill("2");
  await press("Enter");
  const { animations, targets } = await saved();
  expect(targets).toEqual({ Lamp: "/Lamp", Twin: "/Twin" });
  expect(
    animations.slide.props.tracks
      .slice(2)
      .map((track) => `${track.node} ${track.property} ${track.keys.length}`),
  ).toEqual(["Lamp rotation 1", "Twin rotation 1", "Lamp scale 2", "Twin scale 2"]);
  await press("Mod+Z");
  await expect.poll(() => timeline.locator(".tm-timeline-row").count()).toBe(4);
});

it("leaves an animated node's place alone when it is wrapped, and holds still during Play", async () => {
  const { row, press, pick, set, boxLeft, play, timeline } = await open();
  await row("Box").click();
  await press("Mod+G");
  await pick("Node2D");
  await set("Playhead time", 1);
  await expect.poll(boxLeft).toBe(300);
  await play();
  expect(await timeline.locator(".tm-timeline").getAttribute("inert")).not.toBeNull();
});
