import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Resource } from "#core/index.js";
import type { OpenDocument } from "../model/open-document.ts";
import { Boundary, Mounted } from "../widgets/boundary.tsx";
import type { FileEditor, OpenFile } from "../workbench/extension-points.ts";
import { contentOf, isFor } from "../workbench/file-editors.ts";
import type { Workbench } from "../workbench/workbench.ts";

interface FileViewProps {
  readonly bench: Workbench;
  readonly editor: FileEditor;
  readonly document: OpenDocument;
}

function openFile({ bench, editor, document }: FileViewProps): OpenFile {
  let latest: Resource | undefined;
  return {
    get path() {
      return document.path;
    },
    get resource() {
      // The file may have become broken, or of another class, a moment before its editor is taken away.
      const content = contentOf(bench, document.file);
      if (isFor(editor, content)) latest = content;
      return latest as Resource;
    },
  };
}

/** A file in the editor that has been added for its type. */
export function FileView(props: FileViewProps): VNode {
  const { editor, document } = props;
  const file = useMemo(() => openFile(props), [editor, document]);
  const key = useMemo(() => Symbol(), [file]);
  return (
    <section class="tm-file-view" aria-label={editor.title}>
      <Boundary key={key}>
        <Mounted owner={file} class="tm-fill" mount={(element) => editor.mount(element, file)} />
      </Boundary>
    </section>
  );
}
