import { MeshPlane, Texture } from "pixi.js";
import { hook, Node2D, paint, prop, type Paint } from "toolmode";
import { pixiTexture } from "toolmode/pixi";

const COLUMNS = 48;

function createMesh(): MeshPlane {
  const mesh = new MeshPlane({ texture: Texture.EMPTY, verticesX: COLUMNS, verticesY: 2 });
  mesh.autoResize = false;
  return mesh;
}

/** A texture on a Pixi mesh, bent into a wave. */
export class Ribbon extends Node2D.exporting({
  texture: prop.texture(),
  length: prop.float(256, { min: 1 }),
  amplitude: prop.float(8, { min: 0, max: 64, description: "How far it swings to each side, in pixels." }),
  waves: prop.float(1.5, { min: 0, max: 6, step: 0.1 }),
  phase: prop.float(0, {
    step: 0.05,
    description: "Counts waves. Raise it over time to make the ribbon flutter.",
  }),
}) {
  override [hook.paint](): Paint[] {
    return this.texture ? [paint.object(createMesh, (mesh) => this.#bend(mesh))] : [];
  }

  override [hook.configurationWarnings](): string[] {
    return this.texture ? [] : ["A Ribbon shows nothing until it has a texture."];
  }

  /** Runs again when a property that it read changes, and when the image loads or is saved again. */
  #bend(mesh: MeshPlane): void {
    mesh.texture = pixiTexture(this.texture);
    const { uvs } = mesh.geometry;
    const positions = new Float32Array(uvs.length);
    for (let i = 0; i < uvs.length; i += 2) {
      const [along, across] = [uvs[i]!, uvs[i + 1]!];
      const swing = this.amplitude * Math.sin(2 * Math.PI * (along * this.waves - this.phase));
      positions.set([along * this.length, (across - 0.5) * mesh.texture.height + swing], i);
    }
    mesh.geometry.positions = positions;
  }
}
