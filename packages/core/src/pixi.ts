export { mount, type Mount, type MountOptions } from "./pixi/mount.ts";
export { pixiTexture, type PixiTextureOptions } from "./pixi/pixi-texture.ts";
export { setFilters } from "./pixi/set-filters.ts";
export { pollGamepads } from "./pixi/gamepads.ts";
