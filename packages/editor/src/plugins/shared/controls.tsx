import type { LucideIcon } from "lucide-preact";
import { render, type ButtonHTMLAttributes, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Cleanup } from "../../public.ts";

interface ToolButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, "icon" | "label"> {
  readonly icon: LucideIcon;
  readonly label: string;
  /** What its tooltip says after the label. */
  readonly hint?: string;
}

export function ToolButton({ icon: Icon, label, hint, class: more = "", ...rest }: ToolButtonProps): VNode {
  const title = hint ? `${label} (${hint})` : label;
  return (
    <button type="button" class={`tm-icon-button ${String(more)}`} aria-label={label} title={title} {...rest}>
      <Icon size={15} aria-hidden="true" />
    </button>
  );
}

/** An element for one of the editor's `mount…` methods. It is filled anew when one of `inputs` is another. */
export function Filled({
  fill,
  inputs,
}: {
  fill(element: HTMLElement): Cleanup;
  inputs: readonly unknown[];
}): VNode {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => fill(element.current as HTMLElement), inputs);
  return <div ref={element} />;
}

/** Renders into an element that the editor has given, and returns the function that empties it. */
export function renderIn(element: HTMLElement, content: VNode): Cleanup {
  const holder = element.appendChild(document.createElement("div"));
  holder.style.display = "contents";
  render(content, holder);
  return () => (render(null, holder), holder.remove());
}

interface NumberBoxProps {
  readonly label: string;
  readonly value: number;
  readonly min: number;
  readonly step: number;
  commit(value: number): void;
}

/** A small field for a number. What is not a number puts the value back. */
export function NumberBox({ label, value, min, step, commit }: NumberBoxProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const show = (): void =>
    void ((input.current as HTMLInputElement).value = String(Number(value.toFixed(4))));
  // Only when it is another, or rendering would wipe what is being typed.
  useLayoutEffect(show, [value]);
  function take(given: number): void {
    show();
    if (Number.isFinite(given)) commit(Math.max(min, given));
  }
  return (
    <input
      ref={input}
      class="tm-input tm-number-box"
      inputMode="decimal"
      aria-label={label}
      title={label}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onChange={({ currentTarget }) =>
        take(Number(currentTarget.value.trim().replace(",", ".") || Number.NaN))
      }
      onKeyDown={(event) => {
        const way = { ArrowUp: 1, ArrowDown: -1 }[event.key];
        if (event.key === "Escape") show();
        if (!way) return;
        event.preventDefault();
        take(value + way * step);
      }}
    />
  );
}
