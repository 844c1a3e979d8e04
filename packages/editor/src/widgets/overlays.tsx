import type { ComponentChildren, VNode } from "preact";
import { Fragment } from "preact";
import { ref, type Ref } from "#core/index.js";
import type { Workbench } from "../workbench/workbench.ts";
import { tracked } from "./tracked.ts";

interface Overlay {
  readonly id: number;
  readonly content: ComponentChildren;
}

const stacks = new WeakMap<Workbench, Ref<readonly Overlay[]>>();
let lastId = 0;

function stackOf(bench: Workbench): Ref<readonly Overlay[]> {
  const stack = stacks.get(bench) ?? ref([]);
  stacks.set(bench, stack);
  return stack;
}

export function hasOverlay(bench: Workbench): boolean {
  return stackOf(bench).value.length > 0;
}

/** Shows a dialog or a popup until it calls `close`. The focus then goes back to where it was. */
export function showOverlay<Result>(
  bench: Workbench,
  render: (close: (result?: Result) => void) => ComponentChildren,
): Promise<Result | undefined> {
  const stack = stackOf(bench);
  const opener = document.activeElement;
  const id = ++lastId;
  return new Promise((resolve) => {
    function close(result?: Result): void {
      if (!stack.value.some((overlay) => overlay.id === id)) return;
      stack.value = stack.value.filter((overlay) => overlay.id !== id);
      // At once, since the page stays inert for as long as a modal dialog is open.
      document.activeElement?.closest("dialog")?.close();
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
      resolve(result);
    }
    stack.value = [...stack.value, { id, content: render(close) }];
  });
}

export const Overlays = tracked(({ bench }: { bench: Workbench }): VNode[] =>
  stackOf(bench).value.map(({ id, content }) => <Fragment key={id}>{content}</Fragment>),
);
