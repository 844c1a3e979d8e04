import { effect, hook, Node2D, prop, vec, type PropertyInfo } from "../../public.ts";
import { Path2D } from "./path-2d.ts";

const FOLLOWING = {
  progress: prop.float(0, { description: "How far along its parent's path it is." }),
  loop: prop.bool(true, { description: "Past one end, it starts again from the other." }),
  rotates: prop.bool(true, { description: "Turns it to face along the path." }),
  offset: prop.vec2(undefined, { description: "Further along the path, and to its side." }),
};
const FollowerBase = Node2D.exporting(FOLLOWING);

/**
 * Keeps itself, and so its children, on the `Path2D` that is its parent.
 *
 * @example
 * follower.progress += 80 * seconds;
 */
export class PathFollow2D extends FollowerBase {
  static override name = "PathFollow2D";

  constructor(...init: ConstructorParameters<typeof FollowerBase>) {
    super(...init);
    effect(() => this.#follow(), { owner: this });
  }

  /** The same as `progress`, from 0 at the start of the path to 1 at its end. */
  get progressRatio(): number {
    return this.#distance / (this.#path?.length || Infinity);
  }

  set progressRatio(ratio: number) {
    this.progress = ratio * (this.#path?.length ?? 0);
  }

  override [hook.enterTree](): void {
    this.#follow();
  }

  override [hook.propertyChanged](name: string): void {
    if (Object.hasOwn(FOLLOWING, name)) this.#follow();
  }

  override [hook.validateProperty](info: PropertyInfo): void {
    if (this.#path && (info.name === "position" || (info.name === "rotation" && this.rotates)))
      info.disabled = true;
  }

  override [hook.configurationWarnings](): readonly string[] {
    return this.#path ? [] : ["It has no path to follow. Make it a child of a Path2D."];
  }

  get #path(): Path2D | undefined {
    return this.parent instanceof Path2D ? this.parent : undefined;
  }

  get #distance(): number {
    const [{ progress }, length] = [this, this.#path?.length ?? 0];
    if (!this.loop || length === 0) return Math.max(0, Math.min(progress, length));
    // A whole lap is the end, and not the start.
    return ((progress % length) + length) % length || (progress > 0 ? length : 0);
  }

  #follow(): void {
    const place = this.#path?.sample(this.#distance);
    if (!place) return;
    this.position = vec.add(
      place.position,
      this.rotates ? vec.rotate(this.offset, place.rotation) : this.offset,
    );
    if (this.rotates) this.rotation = place.rotation;
  }
}
