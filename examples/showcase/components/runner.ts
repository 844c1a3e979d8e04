import { prop, Sprite2D, type Input, type Vec2 } from "toolmode";
import { Wall } from "./wall.ts";

/** Runs with the arrow keys and jumps with Space, against the walls beside it. It stands still in the editor. */
export class Runner extends Sprite2D.exporting({
  speed: prop.float(260, { min: 0, description: "In pixels a second." }),
  jumpSpeed: prop.float(720, { min: 0 }),
  gravity: prop.float(1800, { min: 0 }),
}) {
  readonly #held = new Set<string>();
  #start: Vec2 | undefined;
  #fallSpeed = 0;

  protected override onInput(event: Input): void {
    if (event.type === "keydown") this.#held.add(event.code);
    if (event.type === "keyup") this.#held.delete(event.code);
  }

  protected override onProcess(elapsed: number): void {
    const seconds = Math.min(elapsed, 1 / 30);
    const direction = Number(this.#held.has("ArrowRight")) - Number(this.#held.has("ArrowLeft"));
    this.#start ??= this.position;
    if (direction !== 0) this.flipH = direction < 0;
    this.#move(direction * this.speed * seconds, 0);

    this.#fallSpeed += this.gravity * seconds;
    if (!this.#move(0, this.#fallSpeed * seconds)) {
      this.#fallSpeed = this.#fallSpeed > 0 && this.#held.has("Space") ? -this.jumpSpeed : 0;
    }
    if (this.position.y > 1000) [this.position, this.#fallSpeed] = [this.#start, 0];
  }

  /** Moves a pixel at a time until a wall is in the way. Returns whether it got all the way. */
  #move(x: number, y: number): boolean {
    const walls = this.parent?.children.filter((node) => node instanceof Wall) ?? [];
    const steps = Math.ceil(Math.abs(x + y));
    for (let step = 0; step < steps; step++) {
      const next = { x: this.position.x + x / steps, y: this.position.y + y / steps };
      const isBlocked = walls.some(
        ({ rect }) =>
          next.x + 14 > rect.x &&
          next.x - 14 < rect.x + rect.width &&
          next.y + 24 > rect.y &&
          next.y - 20 < rect.y + rect.height,
      );
      if (isBlocked) return false;
      this.position = next;
    }
    return true;
  }
}
