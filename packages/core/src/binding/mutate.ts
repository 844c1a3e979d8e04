import { enableMapSet, Immer, isDraft, isDraftable, original } from "immer";
import { mutateProperty, type Draft } from "../properties/mutate.ts";
import { PropertyHost } from "../properties/property-host.ts";
import { describeValue } from "../properties/property.ts";
import { untracked } from "../reactive/context.ts";
import type { Ref } from "../reactive/ref.ts";
import { isWritableRef } from "./source.ts";
import { viewedProperties } from "./typed-ref.ts";

type Recipe = (draft: never) => unknown;

const SEARCHES = new Set<unknown>(["indexOf", "lastIndexOf", "includes"]);

/** A draft's items are drafts too, so `indexOf(item)` would give -1, and `splice` would then take the last item. */
function findingOriginals(draft: unknown[]): unknown[] {
  const plain = (item: unknown): unknown => (isDraft(item) ? original(item) : item);
  return new Proxy(draft, {
    get: (_, key): unknown =>
      SEARCHES.has(key)
        ? (item: unknown, ...from: [number?]) => draft.map(plain)[key as "indexOf"](plain(item), ...from)
        : Reflect.get(draft, key),
    set: (_, key, value) => Reflect.set(draft, key, value),
    deleteProperty: (_, key) => Reflect.deleteProperty(draft, key),
  });
}

function mutateRef(reference: Ref<unknown>, recipe: Recipe): void {
  const current = untracked(() => reference.value);
  if (!isDraftable(current))
    throw new TypeError(
      `mutate changes an array, a map, a set or a plain object, but this ref holds ${describeValue(current)}. Assign to its value.`,
    );
  enableMapSet();
  // What a ref holds is the user's, and is not ours to freeze.
  reference.value = new Immer({ autoFreeze: false }).produce(current, (draft: unknown) => {
    recipe((Array.isArray(draft) ? findingOriginals(draft) : draft) as never);
  });
}

/**
 * Changes a collection or a vector as if in place, and sets the result. Nothing changes if `recipe` throws.
 *
 * @example
 * mutate(bag, "items", (items) => { items.push(sword); });
 */
export function mutate<Host extends PropertyHost, Name extends keyof Host & string>(
  host: Host,
  name: Name,
  recipe: (draft: Draft<Host[Name]>) => unknown,
): void;
/**
 * Changes what a ref holds as if in place, and sets the result. What has not changed stays the same object.
 *
 * @example
 * mutate(quests, (list) => { list.push(quest); });
 */
export function mutate<Value>(reference: Ref<Value>, recipe: (draft: Draft<Value>) => unknown): void;
export function mutate(target: unknown, nameOrRecipe: unknown, recipe?: Recipe): void {
  if (target instanceof PropertyHost && typeof recipe === "function")
    return mutateProperty(target, nameOrRecipe as string, recipe);
  if (!(target instanceof PropertyHost) && isWritableRef(target) && typeof nameOrRecipe === "function") {
    const viewed = viewedProperties.get(target as Ref<unknown>);
    return viewed
      ? mutateProperty(...viewed, nameOrRecipe as Recipe)
      : mutateRef(target as Ref<unknown>, nameOrRecipe as Recipe);
  }
  throw new TypeError(
    'mutate needs a ref that can be set and a function, or a node or a resource, a name and a function: mutate(bag, "items", (items) => items.push(sword)).',
  );
}
