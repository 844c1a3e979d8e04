import { expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { centerOf, drag, shifted, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const [RED, GREEN, BLUE, YELLOW] = ["#ff0000", "#00ff00", "#0000ff", "#ffff00"];
const box = (name, color, props) =>
  `{ name: ${name}, type: ColorRect, props: { color: "${color}", ${props} } }`;
const SCENE = sceneOf(
  box("R", RED, "position: [20, 20], size: [40, 40]"),
  box("G", GREEN, "position: [150, 110], size: [100, 60]"),
  `{ name: Row, type: HBoxContainer, props: { position: [300, 300], separation: 10 }, children: [${box("B", BLUE, "minSize: [40, 30]")}, ${box("Y", YELLOW, "minSize: [50, 30]")}] }`,
);

async function open(files = {}) {
  const editor = await openEditor(await newPage(), { "a.scene.yaml": SCENE, ...files }, "a.scene.yaml");
  const { page, field } = editor;
  const numbers = (name) =>
    Promise.all(["X", "Y"].map(async (part) => Number(await field(`${name} ${part}`).inputValue())));
  async function holding(key, body) {
    await page.keyboard.down(key);
    await body();
    await page.keyboard.up(key);
  }
  return { ...editor, numbers, holding };
}

it("drags a copy with Alt, as one undo step that Escape takes back", async () => {
  const { page, find, rows, selected, press, numbers, holding, button, row } = await open();
  const before = await rows();
  const red = await find(RED);
  await holding("Alt", () => page.mouse.click(red.x, red.y));
  expect([await rows(), await selected()]).toEqual([before, ["R"]]);

  await holding("Alt", () => drag(page, red, shifted(red, 60, 200), { release: false }));
  expect(await selected()).toEqual(["R2"]);
  await press("Escape");
  await page.mouse.up();
  expect([await rows(), await selected(), await button("Undo").isDisabled()]).toEqual([before, ["R"], true]);

  await row("G").click({ modifiers: ["ControlOrMeta"] });
  await holding("Alt", () => drag(page, red, shifted(red, 20, 200)));
  expect(await selected()).toEqual(["R2", "G2"]);
  for (const [name, position] of Object.entries({
    R: [20, 20],
    R2: [40, 220],
    G: [150, 110],
    G2: [170, 310],
  })) {
    await row(name).click();
    expect(await numbers("Position")).toEqual(position);
  }
  await press("Mod+Z");
  expect([await rows(), await button("Undo").isDisabled()]).toEqual([before, true]);

  // In a container, the copy goes where it is dropped.
  const [blue, yellow] = [await find(BLUE), await find(YELLOW)];
  await holding("Alt", () => drag(page, blue, shifted(yellow, 15), { release: false }));
  await press("Escape");
  await page.mouse.up();
  expect(await rows()).toEqual(before);
  await holding("Alt", () => drag(page, blue, shifted(yellow, 15)));
  expect([await rows(), await selected()]).toEqual([[...before, "B2"], ["B2"]]);
  await press("Mod+Z");
  expect([await rows(), await button("Undo").isDisabled()]).toEqual([before, true]);
});

it("snaps moves and resizes to neighbours, and draws guides", async () => {
  const { page, find, press, numbers, holding, button, handle } = await open();
  const guides = () => page.locator(".tm-guide").count();
  let red = await find(RED);
  /** Where the red box gets to, and with how many guides. The drag is then cancelled. */
  async function tryMove(right, down) {
    await drag(page, red, shifted(red, right, down), { release: false });
    const result = [...(await numbers("Position")), await guides()];
    await press("Escape");
    await page.mouse.up();
    return result;
  }
  // Its left edge to the green one's, its centre to that one's centre, and its top to the screen's.
  expect(await tryMove(133, 200)).toEqual([150, 220, 1]);
  expect(await tryMove(157, 103)).toEqual([180, 120, 2]);
  expect(await tryMove(60, -17)).toEqual([80, 0, 1]);
  expect(await guides()).toBe(0);
  await holding("Shift", async () => expect(await tryMove(133, 88)).toEqual([150, 20, 1]));

  await drag(page, red, shifted(red, 133, 200), { release: false });
  await holding("Control", async () =>
    expect([await numbers("Position"), await guides()]).toEqual([[153, 220], 0]),
  );
  expect(await numbers("Position")).toEqual([150, 220]);
  await press("Escape");
  await page.mouse.up();

  await press("g");
  expect(await tryMove(133, 200)).toEqual([160, 224, 1]);
  await press("g");
  await button("Snap to neighbours").click();
  expect(await tryMove(133, 200)).toEqual([153, 220, 0]);
  await press("Shift+G");

  const corner = await centerOf(handle("Resize").nth(4));
  await drag(page, corner, shifted(corner, 87, 53), { release: false });
  expect([await numbers("Size"), await guides()]).toEqual([[130, 90], 2]);
  await page.mouse.up();
  await press("Mod+Z");

  // At 200%, three pixels of the scene are too far, and two are near enough.
  await page.mouse.move(red.x, red.y);
  await page.mouse.wheel(0, -400);
  await button("200%").waitFor();
  red = await find(RED);
  expect(await tryMove(2 * 133, 20)).toEqual([153, 30, 0]);
  expect(await tryMove(2 * 132, 20)).toEqual([150, 30, 1]);
});

it("shows where a container has put a child, and brings new nodes into view", async () => {
  const far = sceneOf(box("Far", "#ff00ff", "position: [3000, 2000], size: [50, 50]"));
  const { page, row, field, numbers, set, press, pick, find, sizeOf, property } = await open({
    "far.scene.yaml": far,
  });
  await row("Y").click();
  expect([await numbers("Position"), await numbers("Size")]).toEqual([
    [50, 0],
    [50, 30],
  ]);
  expect(await field("Size X").isDisabled()).toBe(true);
  expect(await property("size").innerText()).toContain("set by the container Row");
  await set("Min Size X", 70);
  expect(await numbers("Size")).toEqual([70, 30]);

  // A node that is in view leaves the view alone.
  const green = await find(GREEN);
  await row("R").click();
  await press("Mod+C", "Mod+V");
  await row("R2").waitFor();
  expect(await find(GREEN)).toEqual(green);

  await row("Top").click();
  await press("Shift+A");
  await pick("far");
  await expect.poll(() => sizeOf("#ff00ff")).toEqual([50, 50]);
  expect([await numbers("Position"), await sizeOf(RED)]).toEqual([
    [0, 0],
    [0, 0],
  ]);

  await row("Top").click();
  await press("Mod+V");
  await find(RED);

  await page.mouse.move(green.x, green.y);
  await page.mouse.wheel(2000, 0);
  await expect.poll(() => sizeOf(RED)).toEqual([0, 0]);
  await row("Top").click();
  await press("a");
  await pick("ColorRect");
  await row("ColorRect").waitFor();
  await find(GREEN);
  expect(await numbers("Position")).toEqual([0, 0]);
});
