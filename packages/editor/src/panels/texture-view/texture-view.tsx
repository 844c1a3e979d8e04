import { Maximize, X, ZoomIn, ZoomOut } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Resource } from "#core/index.js";
import { sharedOriginal, ZERO } from "#core/inner/index.js";
import { revealNodes } from "../../viewport/revealing.ts";
import { IconButton } from "../../widgets/icon-button.tsx";
import { Splitter } from "../../widgets/splitter.tsx";
import { imageUrlOf } from "../../widgets/thumbnail.tsx";
import { tracked } from "../../widgets/tracked.ts";
import { useUniqueId } from "../../widgets/unique-id.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { useFieldModel, type FieldModel } from "../inspector/field-model.ts";
import { VectorField } from "../inspector/fields/number-field.tsx";
import { buttonIdOf, openRowOf } from "./opening.tsx";
import { textureSubjectOf, type TextureSubject } from "./subject.ts";
import { TextureCamera } from "./texture-camera.ts";
import { TextureStage } from "./texture-stage.tsx";

const DEFAULT_HEIGHT = 300;

const TEXTS = {
  region: {
    title: "Region",
    hint: "Drag to draw a region. Drag it, or its edges, to adjust it.",
    missing: "Choose an atlas in the inspector, to cut the region from.",
  },
  margins: {
    title: "Margins",
    hint: "Drag the lines. What lies between them stretches.",
    missing: "Choose a texture in the inspector, to set its margins.",
  },
} as const;

const Pane = tracked(({ row, subject }: { row: FieldModel; subject: TextureSubject }): VNode => {
  const { bench } = row;
  const { kind, sheet } = subject;
  const element = useRef<HTMLElement>(null);
  const field = useFieldModel(bench, { ...subject, inputId: useUniqueId() });
  const size = sheet?.size ?? ZERO;
  const url = sheet ? imageUrlOf(sheet) : undefined;
  const isShown = url !== undefined && size.x * size.y > 0;
  const camera = useMemo(() => new TextureCamera(size), [url, size.x, size.y]);
  const { sizes } = bench.preferences;
  const height = sizes.value.textureView ?? DEFAULT_HEIGHT;
  const name = sheet && sharedOriginal(sheet).resourcePath;
  const holder = subject.bindings[0]?.holder;
  const shared = holder instanceof Resource && sharedOriginal(holder).resourcePath;

  useLayoutEffect(() => element.current?.querySelector<HTMLElement>("[role=application]")?.focus(), []);
  // The pane takes room from the viewport, where the node must stay in sight to be a preview.
  useEffect(() => revealNodes(bench, bench.selection.nodes), []);

  function close(): void {
    openRowOf(bench).value = undefined;
    document.getElementById(buttonIdOf(row))?.focus();
  }
  const commands = new Map<string, () => void>([
    ["escape", close],
    ["f", () => camera.fit()],
    ["0", () => camera.zoomTo(1)],
    ["+", () => camera.zoomStep(1)],
    ["=", () => camera.zoomStep(1)],
    ["-", () => camera.zoomStep(-1)],
  ]);
  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLInputElement) return;
    // No plain key goes on to the editor's commands, or Delete would delete the node behind the view.
    event.stopPropagation();
    commands.get(event.key.toLowerCase())?.();
  }

  return (
    <>
      <Splitter
        label="Height of the texture view"
        axis="y"
        direction={-1}
        size={height}
        onResize={(textureView) => (sizes.value = { ...sizes.value, textureView })}
      />
      <section
        ref={element}
        class="tm-texture-view"
        aria-label="Texture view"
        style={{ height: `${height}px` }}
        onKeyDown={onKeyDown}
      >
        <div class="tm-viewport-bar">
          <h2>{TEXTS[kind].title}</h2>
          <span class="tm-row-name tm-hint">
            {[name, isShown && `${size.x} × ${size.y}`].filter(Boolean).join("  ·  ")}
          </span>
          <IconButton
            icon={ZoomOut}
            label="Zoom out"
            shortcut="-"
            disabled={!isShown}
            onClick={() => camera.zoomStep(-1)}
          />
          {isShown && <span class="tm-texture-zoom">{Math.round(camera.view.zoom * 100)}%</span>}
          <IconButton
            icon={ZoomIn}
            label="Zoom in"
            shortcut="+"
            disabled={!isShown}
            onClick={() => camera.zoomStep(1)}
          />
          <IconButton
            icon={Maximize}
            label="Fit the texture"
            shortcut="F"
            disabled={!isShown}
            onClick={() => camera.fit()}
          />
          <IconButton icon={X} label="Close the texture view" shortcut="Escape" onClick={close} />
        </div>
        {sheet && isShown ? (
          <TextureStage field={field} kind={kind} sheet={sheet} camera={camera} />
        ) : (
          <p class="tm-empty tm-fill">
            {sheet ? "The texture's image is missing, or cannot be read." : TEXTS[kind].missing}
          </p>
        )}
        <div class="tm-texture-numbers">
          <VectorField field={field} />
          <span class="tm-row-name tm-hint">
            {shared && bench.workspace.isDocument(shared)
              ? `Edits go to ${shared}, for all that use it.`
              : TEXTS[kind].hint}
          </span>
        </div>
      </section>
    </>
  );
});

/** A texture under the viewport, on which to drag the region or the margins of the row that opened it. */
export const TextureView = tracked(({ bench }: { bench: Workbench }): ComponentChildren => {
  const row = openRowOf(bench).value;
  const subject = row && textureSubjectOf(row);
  return row && subject && <Pane key={row.inputId} row={row} subject={subject} />;
});
