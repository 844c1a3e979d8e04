import { computed, ref, Theme, ThemeKeys, untracked } from "#core/index.js";
import type { Cleanup, Editor } from "../../public.ts";
import { addStyles } from "../shared/floating-window.ts";
import { html } from "../shared/html.ts";
import { keyList } from "./key-list.ts";
import { controlsIn, type Session } from "./session.ts";
import { gallery } from "./gallery.ts";
import styles from "./theme-editor.css?inline";

/** Shows a theme's keys by class, beside every control in every state. */
export default function themeEditor(editor: Editor): Cleanup {
  const showsScene = ref(false);

  editor.addFileEditor({
    title: "Theme editor",
    resourceClass: Theme,
    get showsScene() {
      return showsScene.value;
    },
    mount(element, file) {
      const controls = controlsIn(editor.root);
      const sceneVariants = [...new Set(controls.map((control) => control.themeVariant))].filter(Boolean);
      const theme = computed(() => file.resource);
      const session: Session = {
        editor,
        theme,
        keys: computed(() => new ThemeKeys(editor.classes.values(), sceneVariants)),
        sceneVariants,
        scope: ref(""),
        showsScene,
      };
      showsScene.value = untracked(() =>
        [editor.settings, ...controls].some((user) => user.theme === theme.value),
      );
      const [left, right] = [
        html("div", { className: "tm-theme-keys" }),
        html("div", { className: "tm-theme-preview" }),
      ];
      element.append(html("div", { className: "tm-theme" }, left, right));
      const cleanups = [keyList(left, session), gallery(right, session)];
      return () => cleanups.forEach((cleanup) => cleanup());
    },
  });
  return addStyles(styles);
}
