import {
  Circle,
  Copy,
  Magnet,
  MoveHorizontal,
  Pause,
  Pencil,
  Play,
  Plus,
  Rocket,
  Square,
  Trash2,
  X,
  ZoomIn,
  ZoomOut,
} from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Animation, AnimationPlayer } from "#core/index.js";
import { NumberBox, ToolButton } from "../shared/controls.tsx";
import { HomeNote } from "../shared/home-note.tsx";
import { following } from "../shared/following.ts";
import {
  deleteAnimation,
  duplicateAnimation,
  newAnimation,
  renameAnimation,
  setAutoplay,
} from "./animation-commands.ts";
import { tidy } from "./key-edits.ts";
import type { ViewProps } from "./ruler.tsx";
import type { Session } from "./session.ts";

const LOOPS = { none: "Once", repeat: "Repeat", pingPong: "Ping-pong" };

function NameField({ session, onDone }: { session: Session; onDone(keepsFocus: boolean): void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const isDone = useRef(false);
  useLayoutEffect(() => (input.current?.focus(), input.current?.select()), []);
  function finish(isTaken: boolean, keepsFocus: boolean): void {
    const field = input.current as HTMLInputElement;
    if (isDone.current) return;
    field.setCustomValidity((isTaken && renameAnimation(session, field.value.trim())) || "");
    if (keepsFocus && !field.reportValidity()) return;
    isDone.current = true;
    onDone(keepsFocus);
  }
  return (
    <input
      ref={input}
      class="tm-input tm-timeline-choice"
      aria-label="Name of the animation"
      defaultValue={session.name}
      spellcheck={false}
      onInput={({ currentTarget }) => currentTarget.setCustomValidity("")}
      onBlur={() => finish(true, false)}
      onKeyDown={(event) => {
        if (event.key !== "Enter" && event.key !== "Escape") return;
        // Or the list that gets the focus would open.
        event.preventDefault();
        finish(event.key === "Enter", true);
      }}
    />
  );
}

const Animations = following(({ session }: { session: Session }): VNode => {
  const [naming, setNaming] = useState<"now" | "done" | undefined>(undefined);
  const list = useRef<HTMLSelectElement>(null);
  useLayoutEffect(() => void (naming === "done" && list.current?.focus()), [naming]);
  const { name, names } = session;
  const named = (add: (session: Session) => void) => (): void => (add(session), setNaming("now"));
  if (name === undefined)
    return (
      <button type="button" class="tm-button tm-primary" onClick={named(newAnimation)}>
        New animation
      </button>
    );
  return (
    <div role="group" aria-label="Animations">
      {naming === "now" ? (
        <NameField
          key={name}
          session={session}
          onDone={(keepsFocus) => setNaming(keepsFocus ? "done" : undefined)}
        />
      ) : (
        <select
          ref={list}
          class="tm-input tm-timeline-choice"
          aria-label="Animation"
          value={name}
          onChange={({ currentTarget }) => session.choose(currentTarget.value)}
        >
          {names.map((each) => (
            <option key={each} value={each}>
              {each}
            </option>
          ))}
        </select>
      )}
      <ToolButton icon={Plus} label="New animation" onClick={named(newAnimation)} />
      <ToolButton icon={Pencil} label="Rename animation" onClick={() => setNaming("now")} />
      <ToolButton icon={Copy} label="Duplicate animation" onClick={named(duplicateAnimation)} />
      <ToolButton icon={Trash2} label="Delete animation" onClick={() => deleteAnimation(session)} />
    </div>
  );
});

const Time = following(({ session }: { session: Session }): VNode => (
  <NumberBox
    label="Playhead time"
    value={Number(Math.min(session.time.value, session.length).toFixed(session.isPlaying.value ? 2 : 4))}
    min={0}
    step={session.step.value}
    commit={(time) => session.seek(time)}
  />
));

const Controls = following(({ session, scale }: ViewProps) => {
  const { editor, animation, name, isPlaying, isRecording, isPosing, isSnapping, step } = session;
  const player = session.player.value as AnimationPlayer;
  if (!animation) return undefined;
  const isAutoplay = player.autoplay === name;
  return (
    <>
      <div role="group" aria-label="Playback">
        <ToolButton
          icon={isPlaying.value ? Pause : Play}
          label={isPlaying.value ? "Pause animation" : "Play animation"}
          hint="Space"
          onClick={() => session.togglePlaying()}
        />
        <ToolButton
          icon={Square}
          label="Show the saved scene"
          hint="Esc"
          disabled={!isPosing.value}
          onClick={() => session.rest()}
        />
        <ToolButton
          icon={Circle}
          class="tm-timeline-record"
          label="Record"
          hint="R"
          aria-pressed={isRecording.value}
          onClick={() => session.toggleRecording()}
        />
        <Time session={session} />
        <span class="tm-hint">/</span>
        <NumberBox
          label="Length"
          value={animation.length}
          min={0.01}
          step={step.value}
          commit={(length) =>
            editor.edit("Set length", (edit) => edit.set(animation, "length", tidy(length)))
          }
        />
        <select
          class="tm-input"
          aria-label="Loop"
          title="Loop"
          value={animation.loop}
          onChange={({ currentTarget }) =>
            editor.edit("Set loop", (edit) =>
              edit.set(animation, "loop", currentTarget.value as Animation["loop"]),
            )
          }
        >
          {Object.entries(LOOPS).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
        <ToolButton
          icon={Rocket}
          label="Autoplay"
          hint="plays when the game starts"
          aria-pressed={isAutoplay}
          onClick={() => setAutoplay(session, isAutoplay ? "" : (name ?? ""))}
        />
      </div>
      <div role="group" aria-label="View">
        <ToolButton
          icon={Magnet}
          label="Snap keys"
          hint="Alt does the opposite"
          aria-pressed={isSnapping.value}
          onClick={() => (isSnapping.value = !isSnapping.value)}
        />
        <NumberBox
          label="Snap step"
          value={step.value}
          min={0.001}
          step={0.01}
          commit={(seconds) => (step.value = seconds)}
        />
        <ToolButton
          icon={ZoomOut}
          label="Zoom the timeline out"
          hint="-"
          onClick={() => scale.zoomBy(1 / 1.5)}
        />
        <ToolButton icon={ZoomIn} label="Zoom the timeline in" hint="+" onClick={() => scale.zoomBy(1.5)} />
        <ToolButton icon={MoveHorizontal} label="Fit the animation" hint="F" onClick={() => scale.fit()} />
      </div>
      <HomeNote editor={editor} resource={animation} />
    </>
  );
});

export function Toolbar({ session, scale }: ViewProps): VNode {
  return (
    <div class="tm-timeline-bar">
      <div>
        <Animations session={session} />
        <Controls session={session} scale={scale} />
      </div>
      <ToolButton icon={X} label="Close the timeline" onClick={() => (session.player.value = undefined)} />
    </div>
  );
}
