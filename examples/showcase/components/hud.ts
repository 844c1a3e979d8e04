import {
  bindUniform,
  bindVisible,
  CanvasItem,
  CenterContainer,
  namedValues,
  prop,
  propertyRef,
  ShaderMaterial,
} from "toolmode";

export class Pallor extends ShaderMaterial.exporting({
  amount: prop.float(0, { min: 0, max: 1 }),
  code: prop.string(
    `vec4 effect(vec2 uv) {
  vec4 color = pixel(uv);
  return mix(color, vec4(vec3(dot(color.rgb, vec3(0.3, 0.6, 0.1))), color.a), amount);
}`,
    { multiline: true },
  ),
}) {}

/** Shares its numbers as named values, which sync nodes anywhere in the tree can follow. */
export class Hud extends CenterContainer.exporting({
  health: prop.int(70, { min: 0, max: 999 }),
  maxHealth: prop.int(100, { min: 1, max: 999 }),
  gold: prop.int(0, { min: 0 }),
}) {
  change(property: "health" | "gold", amount: number): void {
    this[property] += amount;
    this.health = Math.min(this.health, this.maxHealth);
  }

  protected override onReady(): void {
    for (const name of ["health", "maxHealth", "gold"] as const)
      namedValues(this).define(name, propertyRef(this as Hud, name));
    bindVisible(this.getNode("%Warning", CanvasItem), () => this.health <= this.maxHealth / 4);
    bindUniform(this.getNode("%Face", CanvasItem), "amount", () => 1 - this.health / this.maxHealth);
  }
}
