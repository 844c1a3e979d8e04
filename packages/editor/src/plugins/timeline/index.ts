import { Animation, effect, watch, type AnimationTrack } from "#core/index.js";
import type { Cleanup, Editor } from "../../public.ts";
import { addStyles } from "../shared/floating-window.ts";
import { html } from "../shared/html.ts";
import { whileTrue } from "../shared/while-true.ts";
import { followPlayer } from "./current-player.ts";
import { keyButtons, record } from "./keying.ts";
import { mountTimeline } from "./panel.tsx";
import { restOnEdit, runPlayhead, showPose } from "./posing.ts";
import { Session } from "./session.ts";
import styles from "./timeline.css?inline";

/** The timeline. It opens when an `AnimationPlayer` is selected, and stays until it is closed. */
export default function timeline(editor: Editor): Cleanup {
  const session = new Session(editor);
  editor.addField({
    matches: ({ name }, target) => target instanceof Animation && name === "tracks",
    mount(element, field) {
      const count = element.appendChild(
        html("output", {
          className: "tm-hint",
          id: field.inputId,
          title: "Select an AnimationPlayer that has this animation, and edit it in the timeline.",
        }),
      );
      return effect(
        () => (count.textContent = `${(field.value as readonly AnimationTrack[]).length}, in the timeline`),
      );
    },
  });
  const cleanups = [
    addStyles(styles),
    followPlayer(session),
    showPose(session),
    runPlayhead(session),
    restOnEdit(session),
    watch(
      () => editor.isPlaying,
      () => session.rest(),
    ),
    whileTrue(
      () => session.player.value !== undefined,
      () =>
        editor.addPanel({
          id: "timeline",
          title: "Timeline",
          dock: "bottom",
          height: 320,
          mount: (element) => mountTimeline(session, element),
        }),
    ),
    whileTrue(
      () => session.isShown.value,
      () => editor.addFieldButton(keyButtons(session)),
    ),
    whileTrue(
      () => session.isRecording.value,
      () => editor.addRecorder((change, edit) => record(session, change, edit)),
    ),
    watch(
      () => !session.animation,
      (isGone) => isGone && session.rest(),
    ),
  ];
  return () => cleanups.forEach((cleanup) => cleanup());
}
