import type { Resource } from "#core/index.js";
import { detached, type ProjectFile } from "#core/inner/index.js";
import type { FileEditor } from "./extension-points.ts";
import type { Workbench } from "./workbench.ts";

/** What a file holds now. A reader follows it through reloads. */
export function contentOf({ workspace }: Workbench, file: ProjectFile): Resource | undefined {
  const { resources } = workspace.catalog;
  return file.error ? undefined : detached(() => resources.ofFile(file));
}

export function isFor({ resourceClass }: FileEditor, content: Resource | undefined): content is Resource {
  return !!content && (!resourceClass || content instanceof resourceClass);
}

/** The editor that shows a file in place of the default view. The last that matches wins. */
export function fileEditorFor(bench: Workbench, file: ProjectFile | undefined): FileEditor | undefined {
  return (
    file &&
    bench.extensions.fileEditors.all.findLast(
      (editor) => editor.matches?.(file.path) !== false && isFor(editor, contentOf(bench, file)),
    )
  );
}
