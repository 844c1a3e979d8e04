import { Subscriber } from "#core/inner/index.js";

/** What follows from layout. A node that reads it while it sets itself up sees the same in any new tree. */
const COMPUTED_LATER = new Set([
  "rect",
  "rectSize",
  "themes",
  "measuredSize",
  "isPlaced",
  "isHovered",
  "hasFocus",
  "isNodeReady",
  "tree",
]);

/** Remembers what one run of a constructor, `onEnterTree` or `onReady` has read. */
export class SetupReads extends Subscriber {
  readonly #onChange: (reads: SetupReads) => void;

  constructor(onChange: (reads: SetupReads) => void) {
    super();
    this.#onChange = onChange;
  }

  /** Whether anything was read at all. Most nodes read nothing, and then nothing need be kept. */
  isUsed = false;

  override covers(_source: object, key: string): boolean {
    return COMPUTED_LATER.has(key);
  }

  /** What a constructor reads of its own node is just what this is for. */
  override noteMade(): void {}

  override dependOn(source: Parameters<Subscriber["dependOn"]>[0]): void {
    this.isUsed = true;
    super.dependOn(source);
  }

  override notify(): void {
    this.#onChange(this);
  }
}
