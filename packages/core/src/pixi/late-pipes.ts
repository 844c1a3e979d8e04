import type { Renderer } from "pixi.js";

interface Extension {
  readonly name: string;
}

/** Pixi has no public way to these. */
interface RendererInsides {
  readonly config: Readonly<Record<"systems" | "renderPipes" | "renderPipeAdaptors", readonly Extension[]>>;
  readonly renderPipes: Readonly<Record<string, { contextChange?(): void } | undefined>>;
  _addSystems(systems: readonly Extension[]): void;
  _addPipes(pipes: readonly Extension[], adaptors: readonly Extension[]): void;
}

/**
 * Pixi registers the code that draws a mesh, a tiling sprite and so on when that class is imported, but a renderer takes
 * only what was registered before it started. In a build, a scene's classes arrive with the scene, which may be later.
 */
export function addLatePipes(renderer: Renderer): void {
  const insides = renderer as unknown as RendererInsides;
  const { config, renderPipes } = insides;
  // A later Pixi that has renamed these must still draw what it has.
  if (!config?.renderPipes || !("_addPipes" in renderer)) return;
  for (const pipe of config.renderPipes) {
    if (renderPipes[pipe.name]) continue;
    insides._addSystems(config.systems.filter(({ name }) => !(name in renderer)));
    insides._addPipes([pipe], config.renderPipeAdaptors);
    renderPipes[pipe.name]?.contextChange?.();
  }
}
