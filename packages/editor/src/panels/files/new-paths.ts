import { ref, type Ref } from "#core/index.js";
import { EditError } from "../../model/transaction.ts";
import type { Workbench } from "../../workbench/workbench.ts";

const folders = new WeakMap<Workbench, Ref<string>>();

/** The folder that the Files panel shows, with a "/" at its end, and where new files are proposed. */
export function folderIn(bench: Workbench): Ref<string> {
  const folder = folders.get(bench) ?? ref("");
  folders.set(bench, folder);
  return folder;
}

/** A path for a new file, after a name such as `RedPotion`, that no file has. */
export function freePath(bench: Workbench, name: string, ending: string): string {
  const stem = name.replaceAll(/(?<=\p{Ll})(?=\p{Lu})|[^\p{L}\d]+/gu, "-").toLowerCase();
  const shown = folderIn(bench).value;
  const folder = bench.workspace.libraryOf(shown) ? "" : shown;
  for (let number = 1; ; number++) {
    const path = `${folder}${stem}${number > 1 ? `-${number}` : ""}${ending}`;
    if (!bench.workspace.paths.value.includes(path)) return path;
  }
}

/** What the user typed, with the ending that it needs. */
export function withEnding(text: string, ending: string): string {
  const stem = text.endsWith(ending) ? text.slice(0, -ending.length) : text.replace(/\.ya?ml$/, "");
  if (/(?:^|[/\\])$/.test(stem)) throw new EditError("Give the file a name.");
  return stem + ending;
}
