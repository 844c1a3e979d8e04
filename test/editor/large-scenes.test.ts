import { expect, it } from "vitest";
import { referenceFile } from "../benchmarks/page/reference-file.js";
import { openEditor } from "../support/editor.ts";
import { sceneOf } from "../support/folders.ts";
import { useBrowser } from "../support/pages.ts";

const newPage = useBrowser();

it("opens a large scene behind a progress bar, lists few rows, and keeps its edits through a reload", async () => {
  const text = referenceFile(300, 100);
  const files = { "a.scene.yaml": sceneOf("{ name: A, type: Label }"), "big.scene.yaml": text };
  const { page, file, row, rows, set, save, read, started, field } = await openEditor(
    await newPage(),
    files,
    "a.scene.yaml",
  );
  await page.evaluate(() => {
    const steps = (window.steps = new Set());
    (function look() {
      steps.add(document.querySelector(".tm-progress")?.textContent);
      requestAnimationFrame(look);
    })();
  });
  await file("big.scene.yaml").dblclick();
  await row("Row1").click({ timeout: 60_000 });
  expect(await page.evaluate(() => [...window.steps].filter(Boolean))).toEqual([
    "Reading big.scene.yaml",
    "Working out big.scene.yaml",
    "Making 30,301 nodes",
  ]);
  expect((await rows()).length).toBeLessThan(50);

  await set("Separation", 7);
  await save();
  await row("Row2").click();
  await set("Separation", 9);
  // Until its edits are safe, the page asks before it is left.
  await expect
    .poll(() => page.evaluate(() => dispatchEvent(new Event("beforeunload", { cancelable: true }))))
    .toBe(true);
  await page.reload();
  await started();
  await row("Row2").click();
  expect(await field("Separation").inputValue()).toBe("9");
  await save();
  const changed = read("big.scene.yaml")
    .split("\n")
    .filter((line) => /separation: [^0]/.test(line));
  expect([changed.map((line) => line.trim()), read("big.scene.yaml").length]).toEqual([
    ["separation: 7", "separation: 9"],
    text.length,
  ]);
});
