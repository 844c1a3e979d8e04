export { boot } from "./shell/boot.ts";
