import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { HexAlphaBase } from "vanilla-colorful/lib/entrypoints/hex-alpha";
import { showOverlay } from "../../../widgets/overlays.tsx";
import { anchorOf, Popup, type Anchor } from "../../../widgets/popup.tsx";
import { tracked } from "../../../widgets/tracked.ts";
import type { FieldModel } from "../field-model.ts";
import { TextInput } from "./text-input.tsx";

const TAG = "toolmode-color-picker";

/** All that is done while the picker is open is one undo step. Escape takes it back. */
function ColorPicker({
  field,
  anchor,
  close,
}: {
  field: FieldModel;
  anchor: Anchor;
  close(keeps: boolean): void;
}): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!customElements.get(TAG))
      customElements.define(TAG, class extends (HexAlphaBase as unknown as typeof HTMLElement) {});
    const picker = Object.assign(document.createElement(TAG), { color: String(field.value) });
    picker.addEventListener("color-changed", () =>
      field.bench.notices.attempt(() => field.preview(picker.color)),
    );
    host.current?.append(picker);
    queueMicrotask(() => picker.shadowRoot?.querySelector<HTMLElement>("[role=slider]")?.focus());
  }, []);
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Escape" && event.key !== "Enter") return;
    event.preventDefault();
    close(event.key === "Enter");
  }
  return (
    <Popup
      anchor={anchor}
      attributes={{ role: "dialog", "aria-label": "Colour picker", onKeyDown }}
      onOutside={() => close(true)}
    >
      <div ref={host} class="tm-color-picker" />
    </Popup>
  );
}

export const ColorField = tracked(({ field }: { field: FieldModel }): VNode => {
  const value = String(field.value);
  function open(event: MouseEvent): void {
    const anchor = anchorOf(event);
    void showOverlay(field.bench, (close) => (
      <ColorPicker
        field={field}
        anchor={anchor}
        close={(keeps) => (keeps ? field.commit() : field.cancel(), close())}
      />
    ));
  }
  return (
    <div class="tm-inline">
      <button
        type="button"
        class="tm-swatch"
        title="Pick a colour"
        aria-describedby={`${field.inputId}-label`}
        disabled={field.info.disabled}
        style={{ "--tm-swatch": field.isMixed ? "transparent" : value }}
        onClick={open}
      />
      <TextInput
        field={field}
        text={field.isMixed ? undefined : value}
        apply={(text) => field.preview(/^(?:[\da-f]{6}|[\da-f]{8})$/i.test(text) ? `#${text}` : text)}
      />
    </div>
  );
});
