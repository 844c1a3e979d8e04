import type { Graphics } from "pixi.js";
import { BaseButton, Label, prop, type Vec2 } from "toolmode";

/** Select it in the editor and change a property: the drawing follows. */
export class Target extends BaseButton.exporting({
  color: prop.color("#ff5d73"),
  radius: prop.int(60, { min: 8, max: 300 }),
  rings: prop.int(5, { min: 1, max: 20 }),
  scoreLabel: prop.node(Label),
}) {
  #score = 0;

  protected override onReady(): void {
    this.pressed.connect(() => {
      if (this.scoreLabel) this.scoreLabel.text = `Score: ${++this.#score}`;
      this.position = { x: 40 + Math.random() * 500, y: 80 + Math.random() * 300 };
    });
  }

  protected override onMeasure(): Vec2 {
    return { x: 2 * this.radius, y: 2 * this.radius };
  }

  protected override onDraw(graphics: Graphics): void {
    for (let ring = 0; ring < this.rings; ring++) {
      graphics
        .circle(this.radius, this.radius, this.radius * (1 - ring / this.rings))
        .fill(ring % 2 === 0 ? this.color : "#ffffff");
    }
  }
}
