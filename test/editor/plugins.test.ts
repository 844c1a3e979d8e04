import { expect, it } from "vitest";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

const plugin = (title) => `import { watch } from "toolmode";
export default (editor) => {
  editor.addField({
    matches: (info) => info.name === "fontSize",
    mount(element, field) {
      const slider = element.appendChild(Object.assign(document.createElement("input"), { type: "range", id: field.inputId }));
      slider.oninput = () => field.preview(slider.valueAsNumber);
      slider.onchange = () => field.commit();
      return watch(() => field.value, (value) => (slider.value = value), { immediate: true });
    },
    mountCell: (element, cell) => watch(() => cell.value, (value) => (element.textContent = value + " px"), { immediate: true }),
  });
  editor.addPanel({ id: "count", title: "${title}", dock: "right", mount: (element) => watch(() => editor.selection.length, (count) => (element.textContent = count + " selected"), { immediate: true }) });
  editor.addPanel({ id: "broken", title: "Broken", dock: "left", mount() { throw new Error("This panel failed."); } });
  editor.addCommands("Text", {
    Shout: { separator: true, shortcut: "Mod+Shift+U", condition: () => editor.selection.length > 0, callback: () => editor.edit("Shout", (edit) => editor.selection.forEach((node) => edit.set(node, "text", node.text.toUpperCase()))) },
    Fail: { shortcut: "Mod+D", callback: () => editor.edit("Fail", (edit) => { edit.set(editor.selection[0], "text", "half"); throw new Error("This command failed."); }) },
  });
};`;

it("lets a plugin add a field, a panel and commands, and contains its failures", async () => {
  const files = {
    "components/text.editor.js": plugin("Counter"),
    "components/style.js":
      'import { prop, Resource } from "toolmode";\nexport class Style extends Resource.exporting({ fontSize: prop.int(20) }) {}',
    "styles.registry.yaml": "format: 1\ntype: Style\nfolder: styles\n",
    "styles/big.res.yaml": "format: 1\ntype: Style\n",
    "a.scene.yaml": sceneOf("{ name: L, type: Label, props: { text: hi } }"),
  };
  const { page, row, file, field, press, menu, problems, write, save, read } = await openEditor(
    await newPage(),
    files,
    "a.scene.yaml",
  );
  await row("L").click();
  await page.getByText("1 selected").waitFor();
  await page.getByText("This panel failed.").waitFor();
  await press("Mod+Shift+U");
  await menu("Text", "Fail");
  await page.getByText("This command failed.").waitFor();
  await page.getByRole("slider", { name: "Font Size" }).press("ArrowRight");
  await save();
  expect(read("a.scene.yaml")).toContain("{ text: HI, fontSize: 17 }");
  await press("Mod+Z");
  expect(await field("Font Size").inputValue()).toBe("16");

  write("components/text.editor.js", plugin("Renamed"));
  await page.getByRole("region", { name: "Renamed" }).waitFor();
  await menu("View", "Panels", "Problems");
  expect([await page.getByRole("region", { name: "Counter" }).count(), await problems()]).toEqual([
    0,
    [expect.stringMatching(/D is on both "Edit › Duplicate" and "Text › Fail"/)],
  ]);

  await file("styles.registry.yaml").dblclick();
  await page.getByRole("gridcell", { name: "20 px" }).dblclick();
  await page.getByRole("dialog").getByRole("slider").press("ArrowRight");
  await page.getByRole("button", { name: "Done" }).click();
  await page.getByRole("gridcell", { name: "21 px" }).waitFor();
});
