import { Control, hook, type Paint, type Rect } from "../../public.ts";

/** Looks like a control and the controls in it, and does nothing that they do. */
export class Likeness extends Control {
  readonly #paints: readonly Paint[];

  constructor(original: Control, isTop = true) {
    const { x, y, width, height } = original.rect;
    super({
      position: isTop ? { x: 0, y: 0 } : { x, y },
      size: { x: width, y: height },
      modulate: original.modulate,
      clipContents: original.clipContents,
    });
    this.#paints = original[hook.paint]?.({ x: 0, y: 0, width, height }) ?? [];
    for (const child of original.children)
      if (child instanceof Control && child.isVisibleInTree) this.addChild(new Likeness(child, false));
  }

  override [hook.paint](_area: Rect): readonly Paint[] {
    return this.#paints;
  }
}
