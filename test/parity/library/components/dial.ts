import { Graphics } from "pixi.js";
import { Control, Node, prop, Resource } from "toolmode";

export class Scale extends Resource.exporting({ steps: prop.int(1), mark: prop.texture() }) {}

export class Dial extends Control.exporting({
  turns: prop.int(),
  face: prop.texture(),
  range: prop.resource("Scale"),
  caption: prop.string(),
}) {
  static formerly = ["Knob"];
  static Graphics = Graphics;
}

/** The game has a class of this name too. */
export class Probe extends Node {
  owner = "kit";
}
