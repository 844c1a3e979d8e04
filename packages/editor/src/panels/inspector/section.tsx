import { ChevronRight } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { tracked } from "../../widgets/tracked.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { glyph } from "../../widgets/glyph.tsx";

/** A group of rows that can be folded away. That is remembered, but a search looks inside all the same. */
export const Section = tracked(
  ({
    bench,
    title,
    isSearched,
    children,
  }: {
    bench: Workbench;
    title: string;
    isSearched?: boolean;
    children: ComponentChildren;
  }): VNode => {
    const { isOpen: remembered } = bench.preferences;
    const key = `section:${title}`;
    const isOpen = isSearched === true || remembered.value[key] !== false;
    return (
      <div class="tm-section">
        <h3>
          <button
            type="button"
            aria-expanded={isOpen}
            onClick={() => (remembered.value = { ...remembered.value, [key]: !isOpen })}
          >
            {glyph(ChevronRight, 13)}
            <span class="tm-row-name">{title}</span>
          </button>
        </h3>
        {isOpen && children}
      </div>
    );
  },
);
