import { Container, Graphics } from "pixi.js";
import type { Rect } from "../properties/geometry.ts";
import type { FilterChain } from "./filter-chain.ts";
import { tint } from "./tint.ts";

/** A view's clipping, filters and own tint. Most views have none, and so have none of these. */
export class Effects {
  /** While the node clips its children: the container that holds their views, and its mask. */
  clipping: { readonly holder: Container; readonly mask: Graphics } | undefined;
  area: Rect | undefined;
  filters: FilterChain | undefined;

  /** Holds the node's own objects, once it has had a `selfModulate`. */
  tinted: Container | undefined;

  /** Returns whether the node's own objects have to move to another container. */
  tint(color: string): boolean {
    const isNew = !this.tinted && color !== "#ffffff";
    if (isNew) this.tinted = new Container();
    if (this.tinted) tint(this.tinted, color);
    return isNew;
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

  destroy(): void {
    this.clip(undefined);
    this.filters?.destroy();
    this.tinted?.destroy();
  }
}
