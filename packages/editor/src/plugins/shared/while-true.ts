import { watch } from "#core/index.js";
import type { Cleanup } from "../../public.ts";

/** Keeps something added for as long as a condition holds. */
export function whileTrue(condition: () => boolean, add: () => Cleanup): Cleanup {
  let remove: Cleanup | undefined;
  const stop = watch(condition, (holds) => (remove?.(), (remove = holds ? add() : undefined)), {
    immediate: true,
  });
  return () => (stop(), remove?.());
}
