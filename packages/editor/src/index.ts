export type * from "./public.ts";
export { createEditor } from "./shell/create-editor.ts";
