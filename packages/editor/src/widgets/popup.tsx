import type { ComponentChildren, HTMLAttributes, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** What a popup sits beside, in the window's space. */
export interface Anchor {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function anchorOf(event: MouseEvent): Anchor {
  const isAtPointer = event.type === "contextmenu" && (event.clientX !== 0 || event.clientY !== 0);
  const { clientX: x, clientY: y } = event;
  return isAtPointer
    ? { left: x, top: y, right: x, bottom: y }
    : (event.currentTarget as Element).getBoundingClientRect();
}

export interface PopupProps {
  readonly anchor: Anchor;
  /** Beside the anchor, as a submenu is, rather than under it. */
  readonly isBeside?: boolean;
  readonly attributes: HTMLAttributes<HTMLDivElement>;
  readonly children: ComponentChildren;
  /** Called for a press outside every popup. */
  onOutside?(event: PointerEvent): void;
}

/** A box over everything else, kept inside the window. */
export function Popup({ anchor, isBeside = false, attributes, children, onOutside }: PopupProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const popup = element.current;
    if (!popup) return undefined;
    popup.showPopover();
    const { offsetWidth: width, offsetHeight: height } = popup;
    const left = isBeside
      ? anchor.right + width > innerWidth
        ? anchor.left - width
        : anchor.right
      : Math.min(anchor.left, innerWidth - width - 6);
    const top = isBeside
      ? Math.min(anchor.top - 5, innerHeight - height - 6)
      : anchor.bottom + height + 6 > innerHeight
        ? anchor.top - height - 2
        : anchor.bottom + 2;
    Object.assign(popup.style, { left: `${Math.max(6, left)}px`, top: `${Math.max(6, top)}px` });
    const onPress = (event: PointerEvent): unknown =>
      (event.target as Element).closest?.(".tm-popup") ?? onOutside?.(event);
    addEventListener("pointerdown", onPress, true);
    return () => removeEventListener("pointerdown", onPress, true);
  }, [anchor]);
  return (
    <div
      tabIndex={-1}
      {...attributes}
      ref={element}
      popover="manual"
      class={`tm-popup ${String(attributes.class ?? "")}`}
    >
      {children}
    </div>
  );
}
