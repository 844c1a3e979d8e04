import type { LucideIcon } from "lucide-preact";
import type { ButtonHTMLAttributes, VNode } from "preact";
import { glyph } from "./glyph.tsx";

export interface IconButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, "icon" | "label"> {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly shortcut?: string | undefined;
}

export function IconButton({ icon, label, shortcut, class: more = "", ...rest }: IconButtonProps): VNode {
  return (
    <button
      type="button"
      class={`tm-icon-button ${String(more)}`}
      aria-label={label}
      title={shortcut ? `${label} (${shortcut})` : label}
      {...rest}
    >
      {glyph(icon, 15)}
    </button>
  );
}
