export { toolmode, type ToolmodeOptions } from "./server/plugin.ts";
