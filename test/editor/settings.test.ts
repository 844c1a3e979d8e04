import { describe, expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { blockFont } from "../support/font.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const FILES = {
  "level.scene.yaml": sceneOf(
    "{ name: Title, type: Label, props: { text: AAAA, fontFamily: Blocks, fontSize: 20 } }",
  ),
  "menu.scene.yaml": sceneOf("{ name: Red, type: ColorRect, props: { size: [50, 50], color: red } }"),
  "gold.res.yaml": "format: 1\ntype: Theme\nprops: { colors: { fontColor: gold } }\n",
  "fonts/blocks.otf": blockFont(),
};

describe("the project settings", () => {
  it("are made and changed in the editor, and the viewport and Play follow before they are saved", async () => {
    const editor = await openEditor(await newPage(), FILES, "level.scene.yaml");
    const {
      page,
      menu,
      set,
      field,
      property,
      pick,
      file,
      sizeOf,
      find,
      press,
      save,
      read,
      write,
      run,
      game,
      button,
      problems,
    } = editor;
    await press("0");
    await menu("File", "Project settings");
    expect(await field("Main Scene").inputValue()).toBe("level.scene.yaml");
    for (const [i, length] of [320, 180].entries()) {
      await property("designSize").getByRole("spinbutton").nth(i).fill(String(length));
      await press("Enter");
    }
    await set("Background", "#104020");
    await expect.poll(() => sizeOf("#104020")).toEqual([320, 180]);

    await field("Theme").click();
    await pick("gold.res");
    await file("fonts").dblclick();
    await file("blocks.otf").dblclick();
    await expect.poll(async () => Math.round((await sizeOf("#ffd700"))[0] / 10)).toBe(16);
    await press("Mod+Z");
    await expect.poll(async () => (await sizeOf("#ffd700"))[0]).toBeLessThan(100);
    await press("Mod+Shift+Z");

    await field("Stretch").selectOption("integer");
    await field("Main Scene").selectOption("menu.scene.yaml");
    await press("Mod+Shift+Enter");
    await game.locator("canvas").waitFor();
    await expect.poll(() => sizeOf("#ff0000")).toEqual([100, 100]);
    expect(await find("#104020")).toMatchObject({ width: 640, height: 360 });
    await button("Stop").click();

    await save();
    expect([read("project.res.yaml"), run("check").status]).toEqual([
      expect.stringMatching(/Blocks: fonts\/blocks.otf/),
      0,
    ]);

    await page.getByRole("tab", { name: "project.res.yaml" }).click({ button: "middle" });
    write(
      "project.res.yaml",
      read("project.res.yaml").replace("#104020", "#402010").replace("menu.scene", "mneu.scene"),
    );
    await find("#402010");
    await expect.poll(problems).toEqual([expect.stringContaining('Did you mean "menu.scene.yaml"?')]);
    expect(run("check")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^project.res.yaml:4:\d+ +The main scene "mneu/),
    });
  });

  it("leave a project's own file and class of their names alone", async () => {
    const { page, menu, play, problems, button, run } = await openEditor(
      await newPage(),
      {
        ...FILES,
        "components/own.ts":
          'import { prop, Resource } from "toolmode";\nexport class ProjectSettings extends Resource.exporting({ designSize: prop.string() }) {}',
        "project.res.yaml": "format: 1\ntype: ProjectSettings\nprops: { designSize: large }\n",
      },
      "menu.scene.yaml",
    );
    await button("1280 × 720").waitFor();
    await play();
    await button("Stop").click();
    await menu("File", "Project settings");
    await page.getByText("Rename that file first.").waitFor();
    expect([await problems(), run("check").stderr]).toEqual([[], ""]);
  });
});
