import type { VNode } from "preact";

export function SearchBox({
  label,
  text,
  onChange,
}: {
  label: string;
  text: string;
  onChange(text: string): void;
}): VNode {
  return (
    <input
      class="tm-input"
      type="search"
      aria-label={label}
      placeholder={label}
      value={text}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}
