import { useMemo } from "preact/hooks";

let lastId = 0;

/** Like Preact's `useId`, but unique across render roots: each panel is one, and a page may have several editors. */
export function useUniqueId(): string {
  return useMemo(() => `tm-${++lastId}`, []);
}
