import { MultiSprite, prop, type PropertyInfo } from "toolmode";

/** Strews copies of a sprite over an area. The file holds only the recipe. */
export class Scatter extends MultiSprite.exporting({
  count: prop.int(200, { min: 0, max: 100_000 }),
  area: prop.vec2({ x: 960, y: 540 }, { min: 0 }),
  seed: prop.int(1),
  clearing: prop.float(0, { min: 0, description: "The radius of the glade in the middle." }),
  positions: prop.array(prop.vec2(), { stored: false }),
}) {
  protected override validateProperty(info: PropertyInfo): void {
    if (info.name === "positions") info.hidden = true;
  }

  protected override onUpdate(): void {
    const { area, clearing } = this;
    let state = Math.imul(this.seed, 2_654_435_761);
    const random = (): number => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
    this.positions = Array.from({ length: this.count }, () => ({
      x: Math.round(random() * area.x),
      y: Math.round(random() * area.y),
    }))
      .filter(
        ({ x, y }) => Math.hypot(x - area.x / 2, (y - area.y / 2) * 1.6) > clearing * (0.8 + 0.4 * random()),
      )
      .sort((a, b) => a.y - b.y);
  }
}
