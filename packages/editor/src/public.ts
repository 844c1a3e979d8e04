// All of `toolmode/editor` that a built-in plugin may import. `index.ts` adds the editor itself.

export type {
  Cleanup,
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
  FieldButton,
  FileEditor,
  NodeTool,
  OpenFile,
  OverlayShape,
  OverlayView,
  PropertyChange,
  ToolStep,
  ValueField,
} from "./workbench/extension-points.ts";
export type { Preview } from "./preview/previews.ts";
