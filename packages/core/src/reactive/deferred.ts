import { checkArgument } from "./arguments.ts";
import { checkOwner, guard, IS_RELEASED, type Owner } from "./owner.ts";
import { Phase, schedule } from "./queue.ts";

/**
 * Calls `callback` in the next flush, after updates, layout and drawing. It is skipped if `owner` is freed first.
 *
 * @example
 * callDeferred(() => console.log(panel.rect), { owner: panel });
 */
export function callDeferred(callback: () => unknown, options: { readonly owner?: Owner } = {}): void {
  checkArgument("callDeferred", "options", options, {});
  const { owner } = options;
  if (typeof callback !== "function") {
    throw new TypeError("callDeferred needs a function, such as callDeferred(() => this.respawn()).");
  }
  checkOwner(owner, "callDeferred");
  schedule({
    phase: Phase.deferred,
    order: 0,
    owner,
    chain: 0,
    lastRound: -1,
    run() {
      if (!owner?.[IS_RELEASED]) guard(owner, callback);
    },
  });
}
