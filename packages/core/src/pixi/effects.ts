import { AlphaFilter, Container, Graphics, type BLEND_MODES, type Filter } from "pixi.js";
import type { Rect } from "../properties/geometry.ts";
import type { ShaderMaterial } from "../resources/shader-material.ts";
import { MaterialFilter } from "./material-filter.ts";
import type { Surroundings } from "./painters.ts";

/** A view's clipping and filters. Most views have neither, and so have none of these. */
export class Effects {
  /** While the node clips its children: the container that holds their views, and its mask. */
  clipping: { readonly holder: Container; readonly mask: Graphics } | undefined;
  area: Rect | undefined;
  readonly #container: Container;
  #material: MaterialFilter | undefined;
  #filters: readonly Filter[] = [];
  /** A filter's input starts out empty, so it is what comes out of the last filter that must blend. */
  #blender: AlphaFilter | undefined;

  constructor(container: Container) {
    this.#container = container;
  }

  /** Returns whether the children's views have to move to another container. */
  clip(area: Rect | undefined): boolean {
    const wasClipping = this.clipping !== undefined;
    this.area = area;
    if (area) {
      const { holder, mask } = (this.clipping ??= {
        holder: new Container(),
        mask: new Graphics({ eventMode: "none" }),
      });
      holder.mask = mask.clear().rect(area.x, area.y, area.width, area.height).fill();
    } else if (this.clipping) {
      this.clipping.holder.destroy();
      this.clipping.mask.destroy();
      this.clipping = undefined;
    }
    return wasClipping !== (area !== undefined);
  }

  get isFiltered(): boolean {
    return this.#filters.length > 0;
  }

  /** The material goes first. Pixi would skip all of the filters if one could not run, so that one is left out. */
  filter(
    material: ShaderMaterial | null,
    others: readonly Filter[],
    blend: BLEND_MODES,
    view: Surroundings,
  ): void {
    const old = this.#material;
    if (!material || !old?.isFor(material))
      this.#material = material ? new MaterialFilter(material, view) : undefined;
    const { type, name } = view.renderer;
    const canRun = (filter: Filter | undefined): filter is Filter =>
      !!filter && !!(filter.compatibleRenderers & type);
    const filters = [this.#material?.filter, ...others].filter(canRun);
    if (filters.length > 0 && blend !== "inherit" && blend !== "normal") {
      this.#blender ??= new AlphaFilter({ alpha: 1, resolution: "inherit", antialias: "inherit" });
      filters.push(Object.assign(this.#blender, { blendMode: blend, clipToViewport: !material }));
    }
    if (filters.length !== this.#filters.length || filters.some((filter, i) => filter !== this.#filters[i]))
      this.#container.filters = (this.#filters = filters).length > 0 ? filters : null;
    if (old !== this.#material) old?.filter?.destroy();
    this.#material?.update(view.filter);
    if (!others.every(canRun))
      throw new Error(
        `A filter has no program for ${name}, so it is left out. Give it one, or use another renderer.`,
      );
  }

  destroy(): void {
    this.clip(undefined);
    this.#material?.filter?.destroy();
    this.#blender?.destroy();
  }
}
