import { SpriteFrames } from "#core/index.js";
import type { Cleanup, Editor } from "../../public.ts";
import { addStyles, mountWindowField } from "../shared/floating-window.ts";
import { html } from "../shared/html.ts";
import { animationsView, type Animations } from "./animations-view.ts";
import styles from "./sprite-frames.css?inline";

/** Edits a `SpriteFrames`: in a tab if it has a file, and from the inspector wherever it is. */
export default function spriteFramesEditor(editor: Editor): Cleanup {
  editor.addField({
    matches: ({ name, kind }, target) =>
      target instanceof SpriteFrames && name === "animations" && kind === "map",
    mount: (element, field) =>
      mountWindowField(element, field, "Sprite frames", (body) =>
        animationsView(
          editor,
          body,
          () => field.value as Animations,
          field.info.disabled ? undefined : (value) => field.commit(value),
        ),
      ),
  });
  editor.addFileEditor({
    title: "Sprite frames",
    resourceClass: SpriteFrames,
    mount(element, file) {
      const commit = (value: Animations): void =>
        editor.edit("Edit animations", (edit) => edit.set(file.resource, "animations", value));
      const body = element.appendChild(html("div", { className: "tm-sprite-tab" }));
      return animationsView(
        editor,
        body,
        () => file.resource.animations,
        file.path.endsWith(".res.yaml") ? commit : undefined,
      );
    },
  });
  return addStyles(styles);
}
