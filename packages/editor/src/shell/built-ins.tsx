import { Registry } from "#core/index.js";
import { mountedInspector } from "../panels/inspector/mounted-inspector.tsx";
import { TablePanel } from "../panels/table/table-panel.tsx";
import inputActionsField from "../plugins/input/index.ts";
import nodes2d from "../plugins/nodes-2d/index.ts";
import soundPreview from "../plugins/sound/index.ts";
import spriteFramesEditor from "../plugins/sprites/index.ts";
import themeEditor from "../plugins/theme/index.ts";
import tilePainter from "../plugins/tiles/index.ts";
import timeline from "../plugins/timeline/index.ts";
import { messageOf } from "../model/saving.ts";
import { droppedPaths } from "../viewport/dropping.ts";
import { selectionOutlines } from "../viewport/editor-overlays.ts";
import { transformHandles } from "../viewport/transform-handles.ts";
import { TreePictures } from "../viewport/tree-pictures.ts";
import { renderInto } from "../widgets/boundary.tsx";
import type { Editor } from "../workbench/api.ts";
import type { Workbench } from "../workbench/workbench.ts";

/** Adds the editor's own handles, overlays and file editors, as a plugin would. */
export function addBuiltIns(bench: Workbench, editor: Editor): void {
  const pictures = new TreePictures(bench);
  bench.extensions.mounts = {
    ...mountedInspector(bench),
    droppedFiles: (event) =>
      droppedPaths(bench, event).catch((error: unknown) => (bench.notices.say(messageOf(error), true), [])),
    mountTree: (element, tree) => pictures.add(element, tree),
  };
  editor.addHandles((node) => transformHandles(bench, node));
  editor.addOverlay(() => selectionOutlines(bench));
  editor.addFileEditor({
    title: "Table",
    resourceClass: Registry,
    showsScene: true,
    mount(element, { path }) {
      const table = bench.tabs.all.find(({ document }) => document.path === path)?.table;
      return renderInto(element, table && <TablePanel bench={bench} table={table} />);
    },
  });
  nodes2d(editor);
  for (const plugin of [
    themeEditor,
    inputActionsField,
    spriteFramesEditor,
    soundPreview,
    timeline,
    tilePainter,
  ])
    bench.signal.addEventListener("abort", plugin(editor));
}
