import type { VNode } from "preact";
import { watch } from "#core/index.js";
import type { Cleanup } from "../../public.ts";
import { renderIn } from "../shared/controls.tsx";
import { following } from "../shared/following.ts";
import { Details } from "./details.tsx";
import { Lanes } from "./lanes.tsx";
import type { ViewProps } from "./ruler.tsx";
import { Scale } from "./scale.ts";
import type { Session } from "./session.ts";
import { Toolbar } from "./toolbar.tsx";

const Timeline = following(({ session, scale }: ViewProps): VNode => (
  <div
    class="tm-timeline"
    inert={session.editor.isPlaying}
    data-posing={session.isPosing.value}
    data-recording={session.isRecording.value}
  >
    <Toolbar session={session} scale={scale} />
    {session.animation ? (
      <div class="tm-timeline-body">
        <Lanes session={session} scale={scale} />
        <Details session={session} />
      </div>
    ) : (
      <p class="tm-hint">{session.player.value?.name} has no animations yet.</p>
    )}
  </div>
));

export function mountTimeline(session: Session, element: HTMLElement): Cleanup {
  const scale = new Scale(session);
  session.isShown.value = true;
  const empty = renderIn(element, <Timeline session={session} scale={scale} />);
  const stop = watch(
    () => session.name,
    () => scale.fit(),
  );
  return () => {
    stop();
    empty();
    session.isShown.value = false;
    session.rest();
  };
}
