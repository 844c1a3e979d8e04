import { Container, type Vec2 } from "#core/index.js";
import { builtInClasses, checkFont, fileTypeOf, hasEnding } from "#core/inner/index.js";
import { createFile } from "../model/file-operations.ts";
import { ROOT_KEY, type NodeKey } from "../model/node-keys.ts";
import { EditError } from "../model/transaction.ts";
import { FILE_DRAG } from "../widgets/dragging.ts";
import { addNodeForFile } from "../workbench/node-commands.ts";
import type { Workbench } from "../workbench/workbench.ts";
import { cameraOf } from "./camera.ts";
import { keyAt } from "./hit-testing.ts";

/** Copies files from the user's computer into a folder of the project. Returns their paths. */
export async function importFiles(
  { workspace }: Workbench,
  files: readonly File[],
  folder: string,
): Promise<string[]> {
  const paths: string[] = [];
  for (const file of files) {
    if (!workspace.catalog.classes.canLoad(file.name))
      throw new EditError(`${file.name} is not an image, a font, a sound, a scene or a resource.`);
    const free = (number: number): string => {
      const path = folder + (number > 1 ? file.name.replace(".", `-${number}.`) : file.name);
      return workspace.paths.value.includes(path) ? free(number + 1) : path;
    };
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (fileTypeOf(file.name) === "font") checkFont(file.name, bytes);
    paths.push((await createFile(workspace, free(1), bytes)).path);
  }
  return paths;
}

function folderFor(files: readonly File[]): string {
  if (files.every(({ name }) => hasEnding(name, builtInClasses.soundFile.extensions))) return "sounds/";
  return files.every(({ name }) => fileTypeOf(name) === "font") ? "fonts/" : "art/";
}

/** The project's files that a drop carries, once those from outside are imported. */
export async function droppedPaths(bench: Workbench, { dataTransfer }: DragEvent): Promise<string[]> {
  const path = dataTransfer?.getData(FILE_DRAG);
  const files = [...(dataTransfer?.files ?? [])];
  return path ? [path] : importFiles(bench, files, folderFor(files));
}

/** The container under the pointer, or else the root. */
function parentAt(bench: Workbench, point: Vec2): NodeKey {
  for (let node = bench.nodeAt(keyAt(bench, point) ?? "") ?? null; node; node = node.parent) {
    const key = bench.projection.keyOf(node);
    if (
      node instanceof Container &&
      key !== undefined &&
      !cameraOf(bench).isBackdrop(node) &&
      bench.scene?.isOwn(key)
    )
      return key;
  }
  return ROOT_KEY;
}

export async function dropInScene(bench: Workbench, event: DragEvent, point: Vec2): Promise<void> {
  const paths = await droppedPaths(bench, event);
  // A sheet comes with its image, which needs no node of its own.
  const sheets = paths.filter((path) => hasEnding(path, builtInClasses.spriteSheetFile.extensions));
  for (const path of sheets.length > 0 ? paths.filter((each) => fileTypeOf(each) !== "image") : paths) {
    if (bench.scene)
      await addNodeForFile(
        bench,
        path,
        { parent: bench.scene.homeForChildren(parentAt(bench, point)) },
        point,
      );
    else if (bench.workspace.isDocument(path)) await bench.tabs.open(path);
  }
}
