import { Label, prop, Resource, ShaderMaterial } from "toolmode";

export class Item extends Resource.exporting({
  price: prop.int(),
  icon: prop.texture(),
  names: prop.map(prop.int(), prop.string()),
}) {}

export class Green extends ShaderMaterial.exporting({
  code: prop.string("vec4 effect(vec2 uv) { return vec4(0, 1, 0, 1); }"),
}) {}

// No file names these.
export class Goblin extends Label.exporting({ skill: prop.resource("Skill") }) {}
class Large extends Goblin {}
export { Large as Troll };
export class Skill extends Resource {}
