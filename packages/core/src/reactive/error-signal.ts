import { DESCRIBE, type Owner } from "./owner.ts";
import type { Signal } from "./signal.ts";

let isReporting = false;

/** Emits an error on `signal`. It is logged if nobody listens, or if it comes from a listener. */
export function emitError<Event extends { readonly error: unknown }>(
  signal: Signal<[Event]> | undefined,
  source: Owner,
  event: Event,
): void {
  if (isReporting || !signal?.connections.length) console.error(`${source[DESCRIBE]()}:`, event.error);
  if (isReporting) return;
  isReporting = true;
  try {
    signal?.emit(event);
  } finally {
    isReporting = false;
  }
}
