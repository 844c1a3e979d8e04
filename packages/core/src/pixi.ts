export { mount, type Mount, type MountOptions } from "./pixi/mount.ts";
