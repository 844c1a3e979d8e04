export { createEditor } from "./shell/create-editor.ts";
export type {
  DragStep,
  Editor,
  EditorOptions,
  EditorPlugin,
  Field,
  FieldEditor,
  Gesture,
  Handle,
  Panel,
  Tool,
} from "./workbench/api.ts";
export type {
  FileEditor,
  NodeTool,
  OpenFile,
  OverlayShape,
  OverlayView,
  ToolStep,
  ValueField,
} from "./workbench/extension-points.ts";
export type { Preview } from "./preview/previews.ts";
