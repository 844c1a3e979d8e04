import { Bounds, Matrix, type Container, type ViewContainer } from "pixi.js";
import { isSplit } from "../canvas/draw-order.ts";
import { shownChildren, STATE } from "../tree/node-state.ts";
import { Crowd } from "./crowd.ts";
import { EVERYWHERE } from "./drawn-area.ts";
import { followCrowd } from "./sorter.ts";
import type { View } from "./view.ts";

// What lies well outside the screen is marked as culled, so that Pixi neither batches nor uploads it. Each view with
// children remembers the area that they were culled for, with a margin. Until it has moved past that margin, a frame
// costs nothing here. Objects stay where they are in Pixi's tree, so bounds and positions are as without culling.

/** A tree with fewer views is not worth culling, and a branch with this many moves as one, on the GPU. */
const MANY = 1000;
/** As a share of the area that must be covered. */
const MARGIN = 0.25;
/** What has moved off the screen is found when each view could have moved this often. */
const MOVES_PER_SWEEP = 60;

const NOWHERE = new Bounds();
const inverse = new Matrix();

/** The box around `area` once `matrix` has been applied. */
function transformed(area: Bounds, matrix: Matrix): Bounds {
  const result = new Bounds();
  result.addBounds(area, matrix);
  return result;
}

function transformOf(object: Container): Matrix {
  object.updateLocalTransform();
  return object.localTransform;
}

/** Whether culling for `kept` still serves: it covers what is needed, and not far more. */
function serves(kept: Bounds | undefined, need: Bounds): kept is Bounds {
  return (
    !!kept &&
    kept.containsPoint(need.minX, need.minY) &&
    kept.containsPoint(need.maxX, need.maxY) &&
    kept.width < 4 * need.width
  );
}

function withMargin(area: Bounds): Bounds {
  return area.pad(MARGIN * area.width, MARGIN * area.height);
}

/** Culls the views of one mounted tree. */
export class Culler {
  viewCount = 0;
  moveCount = 0;
  readonly #changed = new Set<View>();
  /** In the tree's space. Undefined until there is enough to cull. */
  #kept: Bounds | undefined;

  /** A view may cover another area than it did. */
  note(view: View): void {
    if (this.#kept) this.#changed.add(view);
  }

  forget(view: View): void {
    this.viewCount--;
    this.#changed.delete(view);
  }

  /** Call before a frame, with the part of the root's space that it shows. */
  update(root: View, need: Bounds): void {
    if (this.viewCount < MANY && !this.#kept) return;
    if (!serves(this.#kept, need) || this.moveCount > MOVES_PER_SWEEP * this.viewCount) {
      this.moveCount = 0;
      this.#visit(root, (this.#kept = withMargin(need)), true);
    }
    for (const view of this.#changed) {
      // What a filed branch was culled for is out of date, so all of it is looked at again.
      let top = view;
      let wasFiled = false;
      for (let at = view; at.parent; at = at.parent)
        if (at.parent.crowd?.wake(at)) [top, wasFiled] = [at, true];
      const area = top.parent ? top.parent.kept : this.#kept;
      if (area) this.#visit(top, area, wasFiled);
      if (wasFiled && area && top.reach) top.parent?.crowd?.file(top, top.reach);
      if (wasFiled && top.parent?.crowd?.awake.has(top)) followCrowd(top.parent);
    }
    this.#changed.clear();
  }

  /** Culls a branch for an area of its parent's space. Returns how many views that took. */
  #visit(view: View, area: Bounds, isAreaNew: boolean): number {
    if (!view.isShown) {
      view.kept = undefined;
      view.reach = NOWHERE;
      return 1;
    }
    const { content } = view;
    // A shader's coordinates span all that is drawn under it.
    const isShaded = content?.effects?.filters?.isActive;
    const { minX, minY, maxX, maxY } = (view.extent ??= extentOf(view));
    const isCulled =
      !isShaded && (minX > area.maxX || maxX < area.minX || minY > area.maxY || maxY < area.minY);
    if (isCulled || view.isCulled) view.cull(isCulled);
    view.reach = isCulled && !content?.hasForeignObjects ? view.extent : undefined;
    if (!view.hasChildren) return 1;
    const own = view.reach;
    view.reach = undefined;

    const need = isShaded
      ? EVERYWHERE.clone()
      : transformed(area, inverse.copyFrom(transformOf(view.object)).invert());
    const clip = content?.effects?.area;
    if (clip) need.fitBounds(clip.x, clip.x + clip.width, clip.y, clip.y + clip.height);
    if (!isAreaNew && serves(view.kept, need)) return 1;
    const kept = (view.kept = !need.isValid ? EVERYWHERE : isAreaNew ? need : withMargin(need));
    view.crowd?.wakeAround(kept);
    const views = view.crowd ? [...view.crowd.awake] : childViews(view);
    let [count, reach] = [view.crowd ? MANY : 1, own && !view.crowd ? new Bounds() : undefined];
    for (const inner of views) {
      count += this.#visit(inner, kept, true);
      if (!inner.reach) reach = undefined;
      else if (inner.reach.isValid) reach?.addBounds(inner.reach, transformOf(view.object));
    }
    fileAway(view, views, kept);
    if (own?.isValid) reach?.addBounds(own);
    // A clip that is off the screen culls what it holds, wherever that is.
    view.reach = clip ? undefined : reach;
    if (count >= MANY && view.blend === "inherit" && !isSplit(view.owner)) view.object.isRenderGroup = true;
    return count;
  }
}

/** What a view's own objects cover, in its parent's space. */
function extentOf(view: View): Bounds {
  const own = new Bounds();
  for (const object of view.content?.own ?? []) {
    const { left, top, right, bottom } = object.boundsArea ?? (object as ViewContainer).bounds;
    own.addFrame(left, top, right, bottom, transformOf(object));
  }
  return view.isBare || !own.isValid ? own : transformed(own, transformOf(view.object));
}

function childViews({ owner }: View): View[] {
  return shownChildren(owner)
    .map((child) => child[STATE].view as View)
    .filter(Boolean);
}

/** Files those of a view's children that are off the screen, if there are many. */
function fileAway(view: View, visited: readonly View[], kept: Bounds): void {
  // Not right after its children have changed, since they may do so in every frame.
  if (view.crowd === null) view.crowd = undefined;
  else if (!view.crowd && visited.length >= MANY && visited.filter(({ reach }) => reach).length >= MANY / 2)
    view.crowd = new Crowd(visited, Math.max(kept.width, kept.height) / 4 || 1);
  if (!view.crowd) return;
  for (const inner of visited) if (inner.reach) view.crowd.file(inner, inner.reach);
  followCrowd(view);
}
