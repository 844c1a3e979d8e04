import type { AnyProperty } from "./property.ts";

/** The kind of each ref that was made with one, or is a view of a property. */
export const refProperties = /* @__PURE__ */ new WeakMap<object, AnyProperty>();
