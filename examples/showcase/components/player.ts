import { Node2D, prop, Resource, Sprite2D } from "toolmode";

export class PlayerSettings extends Resource.exporting({
  bodyColor: prop.color("#7fd1ff"),
  handColor: prop.color("#ffd9b3"),
  reach: prop.float(11, { min: 6, max: 24, step: 0.5, description: "How far the hands are from the body." }),
  handAngle: prop.float(15, { min: -90, max: 90, description: "In degrees below the horizontal." }),
}) {}

/** A body and two hands, which take their colours and places from a settings resource. */
export class Player extends Node2D.exporting({ settings: prop.resource(PlayerSettings) }) {
  protected override onUpdate(): void {
    if (!this.settings) return;
    const { bodyColor, handColor, reach, handAngle } = this.settings;
    const angle = (handAngle * Math.PI) / 180;
    this.getNode("Body", Sprite2D).modulate = bodyColor;
    for (const [name, side] of [
      ["LeftHand", -1],
      ["RightHand", 1],
    ] as const) {
      const hand = this.getNode(name, Sprite2D);
      hand.position = { x: side * reach * Math.cos(angle), y: reach * Math.sin(angle) };
      hand.modulate = handColor;
    }
  }
}
