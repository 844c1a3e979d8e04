import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from "@tanstack/virtual-core";
import type { ComponentChildren, HTMLAttributes, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { useRerender } from "./tracked.ts";

export interface VirtualListProps {
  readonly count: number;
  readonly rowHeight: number;
  /** The row to keep in view. */
  readonly current?: number | undefined;
  /** For rows that cost too much to render all of, however few. */
  readonly isAlwaysVirtual?: boolean;
  readonly attributes: HTMLAttributes<HTMLDivElement>;
  /** Rows position themselves with `style`, so that they can be direct children of the list. */
  renderRow(index: number, style: Record<string, string>): ComponentChildren;
}

/** A list of up to this many is rendered whole, so that the browser's own search finds every row. */
const WHOLE = 200;

/** A scrolling list that renders only the rows in view. */
export function VirtualList({
  count,
  rowHeight,
  current,
  isAlwaysVirtual,
  attributes,
  renderRow,
}: VirtualListProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const rerender = useRerender();
  const options = {
    count,
    overscan: 8,
    estimateSize: () => rowHeight,
    getScrollElement: () => element.current,
    onChange: () => rerender(),
    observeElementRect,
    observeElementOffset,
    scrollToFn: elementScroll,
  };
  const virtualizer = useMemo(() => new Virtualizer<HTMLDivElement, Element>(options), []);
  virtualizer.setOptions(options);
  useLayoutEffect(() => virtualizer._didMount(), []);
  useLayoutEffect(() => virtualizer._willUpdate());
  useLayoutEffect(() => {
    const list = element.current;
    if (!list || current === undefined || current < 0) return;
    list.scrollTop = Math.min(
      Math.max(list.scrollTop, (current + 1) * rowHeight - list.clientHeight),
      current * rowHeight,
    );
  }, [current]);

  const inView =
    count <= WHOLE && !isAlwaysVirtual
      ? Array.from({ length: count }, (_, i) => i)
      : virtualizer.getVirtualItems().map(({ index }) => index);
  // The current row stays, since it may hold the focus or be what the list says is active.
  const indices =
    current === undefined || current < 0 || current >= count || inView.includes(current)
      ? inView
      : [...inView, current].sort((a, b) => a - b);
  return (
    <div
      {...attributes}
      ref={element}
      class={`tm-list ${String(attributes.class ?? "")}`}
      style={{ "--tm-list-height": `${count * rowHeight}px` }}
    >
      {indices.map((index) => renderRow(index, { top: `${index * rowHeight}px`, height: `${rowHeight}px` }))}
    </div>
  );
}

/** The row that a key moves to, if it is one that moves. */
export function rowAfterKey(key: string, current: number, count: number): number | undefined {
  const steps: Record<string, number | undefined> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -10,
    PageDown: 10,
    Home: -Infinity,
    End: Infinity,
  };
  const step = steps[key];
  return step === undefined || count === 0 ? undefined : Math.min(count - 1, Math.max(0, current + step));
}
