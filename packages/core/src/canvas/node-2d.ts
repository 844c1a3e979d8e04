import { hook } from "../properties/hook.ts";
import { float } from "../properties/kinds/number.ts";
import { vec2 } from "../properties/kinds/vector.ts";
import { AREA_RESIZED } from "../tree/node-state.ts";
import { CanvasItem, MOVE_ORIGIN, TRANSFORM } from "./canvas-item.ts";
import { definePosition, positionProperty } from "./position.ts";
import { ONE, type Transform } from "../properties/transform.ts";
import type { Rect, Vec2 } from "../properties/geometry.ts";

/** A node with a position, a rotation and a scale, which its children share. */
export class Node2D extends CanvasItem.exporting({
  position: positionProperty(),
  rotation: float(0, {
    group: "Transform",
    angle: true,
    description: "Clockwise. Code and files have it in radians.",
  }),
  scale: vec2(ONE, { group: "Transform", step: 0.1 }),
}) {
  static {
    definePosition(this);
  }

  /** Returns the area that the editor outlines, picks and snaps the node by. Without this hook, that is what it draws. */
  [hook.bounds]?(): Rect;

  override get [TRANSFORM](): Transform {
    const { position, rotation, scale } = this;
    return { x: position.x, y: position.y, rotation, scale };
  }

  override [MOVE_ORIGIN](point: Vec2): void {
    this.position = point;
  }

  /** A control under a 2D node has no area to anchor to. */
  override [AREA_RESIZED](): void {}
}
