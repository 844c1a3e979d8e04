import { CanvasItem, Control, drawnChildren, hook, Node2D, type Node, type Paint } from "../../public.ts";

function paintsOf(item: CanvasItem): readonly Paint[] {
  const { width = 0, height = 0 } = item instanceof Control ? item.rect : {};
  const paints = item[hook.paint]?.({ x: 0, y: 0, width, height }) ?? [];
  if (item["onDraw"] === CanvasItem.prototype["onDraw"]) return paints;
  return [...paints, { kind: "graphics", draw: (graphics) => item["onDraw"](graphics) }];
}

function dress<Copy extends CanvasItem>(copy: Copy, original: CanvasItem): Copy {
  const { modulate, textureFilter, shaderMaterial } = original;
  const paints = paintsOf(original);
  Object.assign(copy, { modulate, textureFilter, shaderMaterial, [hook.paint]: () => paints });
  addParts(copy, original);
  return copy;
}

function addParts(copy: CanvasItem, original: Node): void {
  for (const part of drawnChildren(original)) {
    if (!(part instanceof CanvasItem)) addParts(copy, part);
    else if (!part.isVisibleInTree) continue;
    else if (part instanceof Control)
      copy.addChild(likenessOf(part)).position = { x: part.rect.x, y: part.rect.y };
    else if (part instanceof Node2D) {
      const { position, rotation, scale } = part;
      copy.addChild(dress(new Node2D({ position, rotation, scale }), part));
    }
  }
}

/** Makes a control that looks like `original` with all that is in it, and does nothing that they do. */
export function likenessOf(original: Control): Control {
  const { rect } = original;
  const copy = dress(new Control({ size: { x: rect.width, y: rect.height } }), original);
  const clip = original[hook.clip]?.();
  return Object.assign(copy, { [hook.clip]: () => clip });
}
