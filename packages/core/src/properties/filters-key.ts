// Apart from the other keys, so that a build can tell the renderer's import of it from a use of `hook.filters`.

/** On a node that can be seen: returns the Pixi filters for it and its children. */
export const filters: unique symbol = Symbol("filters");
