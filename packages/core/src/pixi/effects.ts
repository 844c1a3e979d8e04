import { Container, Graphics } from "pixi.js";
import type { Rect } from "../properties/geometry.ts";
import type { ShaderMaterial } from "../resources/shader-material.ts";
import { MaterialFilter } from "./material-filter.ts";
import type { Surroundings } from "./painters.ts";

/** A view's clipping and shader. Most views have neither, and so have none of these. */
export class Effects {
  /** While the node clips its children: the container that holds their views, and its mask. */
  clipping: { readonly holder: Container; readonly mask: Graphics } | undefined;
  area: Rect | undefined;
  readonly #container: Container;
  #filter: MaterialFilter | undefined;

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

  shade(material: ShaderMaterial | null, surroundings?: Surroundings): void {
    if (!this.#filter?.isFor(material) && (this.#filter ?? material)) {
      const old = this.#filter;
      this.#filter = material ? new MaterialFilter(material) : undefined;
      if (!this.#container.destroyed) this.#container.filters = this.#filter ? [this.#filter.filter] : null;
      old?.destroy();
    }
    this.#filter?.update(surroundings?.filter);
  }

  destroy(): void {
    this.clip(undefined);
    this.shade(null);
  }
}
