import { hook, Node2D, prop, type Rect } from "../../public.ts";

/** A place in a scene, such as where enemies appear. Only the editor shows it. */
export class Marker2D extends Node2D.exporting({
  gizmoExtents: prop.float(10, { min: 1, description: "How large its cross is in the editor." }),
}) {
  static override name = "Marker2D";

  override [hook.bounds](): Rect {
    const reach = this.gizmoExtents;
    return { x: -reach, y: -reach, width: 2 * reach, height: 2 * reach };
  }
}
