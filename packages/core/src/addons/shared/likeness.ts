import {
  CanvasItem,
  Control,
  drawnChildren,
  effect,
  hook,
  Node2D,
  untracked,
  type Node,
  type Paint,
  type Vec2,
} from "../../public.ts";

function paintsOf(item: CanvasItem): readonly Paint[] {
  const { width = 0, height = 0 } = item instanceof Control ? item.rect : {};
  const paints = item[hook.paint]?.({ x: 0, y: 0, width, height }) ?? [];
  if (item["onDraw"] === CanvasItem.prototype["onDraw"]) return paints;
  return [...paints, { kind: "graphics", draw: (graphics) => item["onDraw"](graphics) }];
}

/** Where an item is in its parent. Its own properties do not say, since a user's class may have taken their names. */
function placeOf(item: CanvasItem): { position: Vec2; rotation: number; scale: Vec2 } {
  if (item instanceof Node2D) return { position: item.position, rotation: item.rotation, scale: item.scale };
  let around = item.parent;
  while (around && !(around instanceof CanvasItem)) around = around.parent;
  const [position, right, down] = [
    [0, 0],
    [1, 0],
    [0, 1],
  ].map(([x = 0, y = 0]) => around?.toLocal(item.toGlobal({ x, y })) ?? item.toGlobal({ x, y })) as [
    Vec2,
    Vec2,
    Vec2,
  ];
  const [a, b, c, d] = [right.x - position.x, right.y - position.y, down.x - position.x, down.y - position.y];
  const width = Math.hypot(a, b);
  return { position, rotation: Math.atan2(b, a), scale: { x: width, y: width && (a * d - b * c) / width } };
}

/** The items that are drawn as parts of a node, seen through plain nodes. */
export function partsOf(node: Node): CanvasItem[] {
  return drawnChildren(node).flatMap((part) => (part instanceof CanvasItem ? part : partsOf(part)));
}

/** Sets a copy's look and place from its original. */
function dress(copy: Node2D, original: CanvasItem): void {
  const { isVisibleInTree: visible, modulate, textureFilter, shaderMaterial } = original;
  Object.assign(copy, { visible, modulate, textureFilter, shaderMaterial, ...placeOf(original) });
  for (const name of ["selfModulate", "blendMode", "zIndex", "ySort", "showBehindParent"] as const) {
    try {
      Reflect.set(copy, name, original[name]);
    } catch {
      // A user's class has taken the name for something else.
    }
  }
}

/** Makes a node that looks as `original` does now, with all that is in it, and does nothing that they do. */
export function likenessOf(original: CanvasItem): Node2D {
  const [paints, clip] = [paintsOf(original), original[hook.clip]?.()];
  const copy = Object.assign(new Node2D(), { [hook.paint]: () => paints, [hook.clip]: () => clip });
  dress(copy, original);
  for (const part of partsOf(original)) if (part.isVisibleInTree) copy.addChild(likenessOf(part));
  return copy;
}

/** Keeps likenesses of some items under `holder`, and has them follow every change of the items. */
export function mirrorInto(holder: Node2D, items: () => readonly CanvasItem[]): void {
  const copies = new Map<CanvasItem, Node2D>();
  function follow(original: CanvasItem): Node2D {
    const copy = Object.assign(new Node2D(), {
      [hook.paint]: () => paintsOf(original),
      [hook.clip]: () => original[hook.clip]?.(),
    });
    effect(() => dress(copy, original), { owner: copy });
    mirrorInto(copy, () => partsOf(original));
    return copy;
  }
  effect(
    () => {
      const wanted = items();
      untracked(() => {
        for (const [original, copy] of copies)
          if (!wanted.includes(original) && copies.delete(original)) copy.free();
        for (const original of wanted) {
          if (!copies.has(original)) copies.set(original, holder.addChild(follow(original)));
          holder.moveChild(copies.get(original) as Node2D, -1);
        }
      });
    },
    { owner: holder },
  );
}
