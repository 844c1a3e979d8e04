import { AlphaFilter, type BLEND_MODES, type Container, type Filter } from "pixi.js";
import type { CanvasItem } from "../canvas/canvas-item.ts";
import { FILTERS } from "../canvas/given-filters.ts";
import { filters as filtersHook } from "../properties/filters-key.ts";
import { checkFilters } from "./check-filters.ts";
import { MaterialFilter } from "./material-filter.ts";
import type { Surroundings } from "./painter.ts";

/** Keeps a container's filters at those of a node: its material, then its hook's, then those of `setFilters`. */
export class FilterChain {
  readonly #container: Container;
  #material: MaterialFilter | undefined;
  #filters: readonly Filter[] = [];
  /** A filter's input starts out empty, so it is what comes out of the last filter that must blend. */
  #blender: AlphaFilter | undefined;

  constructor(container: Container) {
    this.#container = container;
  }

  get isActive(): boolean {
    return this.#filters.length > 0;
  }

  update(item: CanvasItem, blend: BLEND_MODES, view: Surroundings): void {
    const own = item[filtersHook] ? checkFilters(item[filtersHook]?.(), "hook.filters must return") : [];
    const others = [...own, ...(item[FILTERS] ?? [])];
    const [material, old] = [item.shaderMaterial, this.#material];
    if (!material || !old?.isFor(material))
      this.#material = material ? new MaterialFilter(material, view) : undefined;
    // Pixi would skip all of the filters if one could not run.
    const canRun = (filter: Filter | undefined): filter is Filter =>
      !!filter && !!(filter.compatibleRenderers & view.renderer.type);
    const filters = [this.#material?.filter, ...others].filter(canRun);
    if (filters.length > 0 && blend !== "inherit" && blend !== "normal") {
      this.#blender ??= new AlphaFilter({ alpha: 1, resolution: "inherit", antialias: "inherit" });
      filters.push(Object.assign(this.#blender, { blendMode: blend }));
    }
    if (filters.length !== this.#filters.length || filters.some((filter, i) => filter !== this.#filters[i]))
      this.#container.filters = (this.#filters = filters).length > 0 ? filters : null;
    if (old !== this.#material) old?.filter?.destroy();
    this.#material?.update(view.filter);
    if (!others.every(canRun))
      throw new Error(
        `A filter has no program for ${view.renderer.name}, so it is left out. Give it one, or use another renderer.`,
      );
  }

  destroy(): void {
    this.#material?.filter?.destroy();
    this.#blender?.destroy();
  }
}
