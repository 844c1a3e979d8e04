import { expect, it } from "vitest";
import { samples } from "../support/docs.ts";
import { openEditor } from "../support/editor.ts";
import { art, sceneOf } from "../support/folders.ts";
import { centerOf, drag, shifted, useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const fromDocs = (pattern) =>
  Object.fromEntries(Object.entries(samples("ts")).filter(([path]) => pattern.test(path)));
const [TRAIL, WALKER] = ["#ff8800", "#00cc44"];
const SCENE = sceneOf(
  "{ name: Ground, type: ColorRect, props: { size: [400, 300], color: '#202030' } }",
  `{ name: Path, type: Trail, props: { position: [100, 100], points: [[0, 0], [100, 0]] }, children: [
        { name: Walker, type: Walker, props: { position: [0, 100] }, children: [
          { name: Body, type: ColorRect, props: { size: [80, 40], color: "${WALKER}" } } ] } ] }`,
);

const WALKER_CLASS = `import { hook, Node2D } from "toolmode";
export class Walker extends Node2D { [hook.bounds]() { return { x: 0, y: 0, width: 80, height: 40 }; } }`;

async function openTrail(more = {}) {
  const files = {
    ...fromDocs(/^components\/(?:trail|turntable)/),
    "components/walker.js": WALKER_CLASS,
    "a.scene.yaml": SCENE,
    ...more,
  };
  const editor = await openEditor(await newPage(), files, "a.scene.yaml");
  const { page, find } = editor;
  const body = await find(WALKER);
  const zoom = body.width / 80;
  return {
    ...editor,
    zoom,
    /** A point of the trail's space, on the page. */
    at: (x, y) => ({ x: body.left + x * zoom, y: body.top + (y - 100) * zoom }),
    numbers: () => expect.poll(() => page.locator(".tm-overlay text").allTextContents()),
    isDirty: async () => (await page.locator('[data-dirty="true"]').count()) > 0,
    compact: () => editor.read("a.scene.yaml").replaceAll(/\s/g, ""),
  };
}

it("runs the docs' overlay, tool, preview and recorder", async () => {
  const {
    page,
    row,
    button,
    field,
    property,
    press,
    menu,
    find,
    save,
    read,
    at,
    zoom,
    numbers,
    isDirty,
    compact,
    problems,
  } = await openTrail();
  const moveTo = ({ x, y }) => page.mouse.move(x, y);

  // The tool and the overlay come with the selection.
  expect(await button("Pen").count()).toBe(0);
  await row("Path").click();
  await numbers().toEqual(["1", "2"]);
  const dot = await centerOf(page.locator(".tm-overlay circle").last());
  expect(Math.hypot(dot.x - at(100, 0).x, dot.y - at(100, 0).y)).toBeLessThan(3);

  // Hovering previews a point, and changes nothing.
  await press("P");
  await moveTo(at(200, 0));
  await numbers().toEqual(["1", "2", "3"]);
  await expect.poll(async () => (await find(TRAIL)).width / zoom).toBeGreaterThan(195);
  expect([await isDirty(), await property("points").innerText()]).toEqual([
    false,
    expect.stringContaining("2 items"),
  ]);
  await row("Path").hover();
  await numbers().toEqual(["1", "2"]);

  // A stroke is one step, Escape takes one back, and the other button reaches the tool.
  await drag(page, at(200, 0), at(200, 40));
  await drag(page, at(240, 0), at(240, 60), { release: false });
  await press("Escape");
  await page.mouse.up();
  await page.mouse.click(at(100, 0).x, at(100, 0).y, { button: "right" });
  await save();
  expect(compact()).toContain("points:[[0,0],[200,0],[200,20],[200,40]]");
  await press("Mod+Z", "Mod+Z");
  await save();
  expect(compact()).toContain("points:[[0,0],[100,0]]");

  // The tool ends with the selection.
  await row("Walker").click();
  await expect.poll(() => button("Pen").count()).toBe(0);
  await numbers().toEqual([]);

  // A preview turns the node on screen only, and lasts through an edit, which starts from the file's value.
  const saved = read("a.scene.yaml");
  const isUpright = () => expect.poll(() => find(WALKER).then(({ width, height }) => height > width));
  await field("Angle").press("End");
  await isUpright().toBe(true);
  expect([await isDirty(), await field("Rotation").inputValue()]).toEqual([
    false,
    expect.stringMatching(/^0/),
  ]);
  await save();
  expect(read("a.scene.yaml")).toBe(saved);
  await row("Body").click();
  const body = await find(WALKER);
  await drag(page, body, shifted(body, 30 * zoom), { release: false });
  await isUpright().toBe(false);
  await page.mouse.up();
  await isUpright().toBe(true);
  await save();
  expect([compact().includes("rotation"), /position:\[(?:29|30|31),0\]/.test(compact())]).toEqual([
    false,
    true,
  ]);
  await press("Mod+Z");
  await button("Turntable").click();
  await isUpright().toBe(false);

  // While recording, gestures make points, and go on from what is shown.
  await row("Walker").click();
  await property("position").getByRole("button", { name: "Add to the trail" }).click();
  await menu("Trail", "Record");
  await page.locator("canvas").focus();
  await press("Shift+ArrowRight", "Shift+ArrowRight");
  const x = property("position").getByRole("spinbutton").first();
  await expect.poll(() => x.inputValue()).toBe("20");
  await x.fill("50");
  await press("Enter");
  await save();
  expect(compact()).toContain("points:[[0,0],[100,0],[0,100],[10,100],[20,100],[50,100]]");
  const before = await find(WALKER);
  await drag(page, before, shifted(before, 60 * zoom));
  await expect.poll(async () => Math.round(((await find(WALKER)).x - before.x) / zoom / 10)).toBe(6);
  await save();
  expect(compact()).toContain("position:[0,100]");
  expect(compact()).toMatch(/\[1(?:09|10|11),10\d\],?\]/);

  // A previewed value that no recorder takes cannot reach the file.

  await button("Turntable").click();
  await field("Angle").press("End");
  await field("Rotation").press("ArrowUp");
  await page
    .getByText(/"rotation" is being previewed/)
    .first()
    .waitFor();
  expect(await isDirty()).toBe(false);
  await menu("Trail", "Record");
  await expect.poll(() => x.inputValue()).toBe("0");
  expect(await problems()).toEqual([]);
});

const NOTES = `import { defineFileType, prop, Resource } from "toolmode";
export class Note extends Resource.exporting({ text: prop.string() }) {}
export const notes = defineFileType({ name: "notes", extensions: [".note"], loadsAs: "resource", parse: ({ text }) => ({ type: Note, props: { text } }) });`;
const VIEWER = `import { effect } from "toolmode";
export default (editor) => editor.addFileEditor({
  title: "Viewer",
  matches: (path) => /note$|png$/.test(path),
  mount: (element, file) => effect(() => (element.textContent = file.resource.text ?? file.resource.size.x + " wide")),
});`;

const FAULTY = `import { Trail } from "./trail.ts";
import { Wave } from "./wave.ts";
export default (editor) => {
  const fail = (message) => () => { throw new Error(message); };
  editor.addOverlay(fail("overlay fault"));
  editor.addOverlay(() => [{ kind: "dot" }]);
  editor.addFieldButton(fail("button fault"));
  editor.addField({ matches: fail("field fault"), mount() {} });
  editor.addFileEditor({ title: "Broken", matches: (path) => path === "broken.res.yaml", mount: fail("mount fault") });
  editor.addNodeTool(Trail, {
    id: "faulty", label: "Faulty", hover: fail("hover fault"), release: fail("stroke fault"),
    drag: ({ node }, edit) => edit.set(node, "points", []),
  });
  editor.addNodeTool(Wave, { id: "wrong", label: "Wrong" });
};`;

it("runs the docs' file editor, field and cell beside a plugin that throws everywhere", async () => {
  const wave = "format: 1\ntype: Wave\n";
  const { page, row, file, button, press, save, read, write, at, numbers, isDirty, problems } =
    await openTrail({
      ...fromDocs(/^components\/(?:wave|chance)/),
      "components/faulty.editor.js": FAULTY,
      "components/note.js": NOTES,
      "components/viewer.editor.js": VIEWER,
      "hello.note": "Hello",
      "coin.png": art("items/coin.png"),
      "first.res.yaml": wave,
      "broken.res.yaml": "format: 1\ntype: Theme\n",
      "waves.registry.yaml": "format: 1\ntype: Wave\nentries: { first: first.res.yaml }\n",
    });
  await row("Path").click();
  await button("Faulty").click();
  await drag(page, at(20, 20), at(60, 20));
  await numbers().toEqual(["1", "2"]);
  expect(await isDirty()).toBe(false);
  await file("broken.res.yaml").dblclick();
  await page.getByRole("region", { name: "Broken" }).getByText("mount fault").waitFor();
  const listed = (await problems()).join("\n");
  for (const part of ["overlay", "button", "field", "mount", "hover", "stroke"])
    expect(listed).toContain(`${part} fault`);
  expect(listed).toMatch(/The "position" of a dot must be/);
  expect(listed).toMatch(/addNodeTool needs a class such as Sprite2D/);

  await file("first.res.yaml").dblclick();
  const view = page.getByRole("region", { name: "Wave editor" });
  const barWidth = () =>
    expect.poll(() =>
      view.locator("canvas").evaluate(
        (canvas) =>
          canvas
            .getContext("2d")
            .getImageData(0, 10, 400, 1)
            .data.filter((value) => value === 0xe5).length,
      ),
    );
  await barWidth().toBe(30);
  await view.getByLabel("Squads of four", { exact: true }).fill("5");
  await press("Enter");
  await barWidth().toBe(200);
  expect(await view.getByLabel("Enemies", { exact: true }).inputValue()).toBe("20");
  await save();
  expect(read("first.res.yaml")).toContain("enemies: 20");
  await press("Mod+Z");
  await barWidth().toBe(30);
  await save();
  write("first.res.yaml", `${wave}props: { enemies: 7 }\n`);
  await barWidth().toBe(70);

  // Files that are no documents of the editor's own.
  const viewer = page.getByRole("region", { name: "Viewer" });
  await file("coin.png").dblclick();
  await viewer.getByText("16 wide").waitFor();
  await file("hello.note").dblclick();
  await viewer.getByText("Hello").waitFor();
  write("hello.note", "Goodbye");
  await viewer.getByText("Goodbye").waitFor();

  await file("waves.registry.yaml").dblclick();
  await page.getByRole("gridcell", { name: "50%" }).dblclick();
  await page.getByRole("dialog").getByRole("slider").press("ArrowRight");
  await button("Done").click();
  await page.getByRole("gridcell", { name: "55%" }).waitFor();

  write("components/faulty.editor.js", "export default () => {};");
  await expect.poll(async () => (await problems()).join()).not.toContain("fault");
});
