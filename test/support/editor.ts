import { expect } from "vitest";
import { projectFolder } from "./folders.ts";
import { findColor } from "./pages.ts";
import { serve } from "./servers.ts";

/** The editor in a page, in the words of someone who uses it. */
export function editorIn(page) {
  const exactly = (role, name) => page.getByRole(role, { name, exact: true });
  const field = (label) => page.getByLabel(label, { exact: true });
  return {
    page,
    field,
    /** What is in the page of the game that is being played. */
    game: page.frameLocator("iframe"),
    /** Plays the scene on show, and gives the game's frame once it runs. */
    async play() {
      await exactly("button", "Play").click();
      await page.getByRole("tree", { name: "Running tree" }).waitFor({ timeout: 60_000 });
      return page.frames().at(-1);
    },
    started: () => page.locator('.tm-editor[aria-busy="false"]').waitFor({ timeout: 60_000 }),
    row: (name) => exactly("treeitem", name),
    rows: () => page.getByRole("treeitem").allInnerTexts(),
    selected: () => page.getByRole("treeitem", { selected: true }).allInnerTexts(),
    button: (name) => exactly("button", name),
    file: (name) =>
      page.getByRole("listbox", { name: "Project files" }).getByRole("option", { name, exact: true }),
    property: (name) => page.locator(`[data-property="${name}"]`),
    handle: (label) => page.locator(`[data-handle="${label}"]`),
    problems: () => page.locator(".tm-problems li").allInnerTexts(),
    press: async (...keys) => {
      for (const key of keys) await page.keyboard.press(key.replace("Mod", "ControlOrMeta"));
    },
    async set(label, text) {
      await field(label).fill(String(text));
      await page.keyboard.press("Enter");
    },
    async menu(...labels) {
      for (const label of labels)
        await exactly("menuitem", label).or(exactly("menuitemcheckbox", label)).last().click();
    },
    /** Searches the open picker, and takes the best match. */
    async pick(text) {
      await exactly("combobox", "Search").fill(text);
      await page.keyboard.press("Enter");
    },
    async save() {
      await page.keyboard.press("ControlOrMeta+S");
      await expect.poll(() => page.locator('[data-dirty="true"]').count()).toBe(0);
    },
    /** Waits until the canvas shows a colour, and says where. */
    async find(color) {
      await expect.poll(async () => (await findColor(page, color)).count).toBeGreaterThan(0);
      return findColor(page, color);
    },
    sizeOf: async (color) => {
      const { count, width, height } = await findColor(page, color);
      return count === 0 ? [0, 0] : [width, height];
    },
  };
}

/** Serves a project, and opens one of its files in the editor. */
export async function openEditor(page, files, path) {
  const project = projectFolder(files);
  const server = await serve(project.folder);
  const editor = editorIn(page);
  await page.goto(path ? `${server.url}?open=${path}` : server.url.href);
  await editor.started();
  return { ...project, ...editor, server };
}
