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
