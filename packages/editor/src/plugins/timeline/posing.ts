import { effect, untracked, watch, type AnimationPlayer } from "#core/index.js";
import type { Cleanup } from "../../public.ts";
import type { Session } from "./session.ts";

/** Keeps the viewport at the playhead's pose. That goes through a preview, and so can never reach a file. */
export function showPose(session: Session): Cleanup {
  const { preview } = session;
  let shown: ReturnType<AnimationPlayer["poseAt"]> = [];
  return effect(() => {
    const animation = session.isPosing.value ? session.shownAnimation : undefined;
    const pose =
      (animation &&
        session.player.value?.poseAt(
          animation,
          Math.min(session.time.value, animation.length),
          session.authored,
        )) ??
      [];
    untracked(() => {
      const before = shown;
      shown = pose;
      if (pose.length === 0) return before.length > 0 && preview.end();
      // First, since a node that an edit has replaced still stands for its successor.
      before.forEach(({ target, name }, i) => {
        const isStill = (other = pose[i]): boolean => other?.target === target && other.name === name;
        if (!isStill() && !pose.some((other) => isStill(other))) preview.reset(target, name as never);
      });
      for (const { target, name, value } of pose) preview.set(target, name as never, value as never);
    });
  });
}

/** Moves the playhead in real time while the session is playing. Methods and signals are left out. */
export function runPlayhead(session: Session): Cleanup {
  let request = 0;
  function start(): void {
    const speed = session.player.value?.speedScale || 1;
    const [first, last] = speed > 0 ? [0, session.length] : [session.length, 0];
    let travelled = session.time.value === last ? first : session.time.value;
    let before: number | undefined;
    request = requestAnimationFrame(function frame(now) {
      const { length, animation } = session;
      const loop = animation?.loop ?? "none";
      travelled += (Math.min(100, now - (before ?? now)) / 1000) * speed;
      before = now;
      if (loop === "none" && (travelled > length || travelled < 0)) return session.seek(travelled);
      const period = loop === "pingPong" ? 2 * length : length;
      if (loop !== "none") travelled = ((travelled % period) + period) % period;
      session.time.value = travelled > length ? period - travelled : travelled;
      request = requestAnimationFrame(frame);
    });
  }
  const stop = watch(session.isPlaying, (isPlaying) => (cancelAnimationFrame(request), isPlaying && start()));
  return () => (stop(), cancelAnimationFrame(request));
}

/** Takes the pose away when the saved value of a posed property is edited, since it would hide that edit. */
export function restOnEdit(session: Session): Cleanup {
  const savedValues = (): Map<string, string> =>
    new Map(
      session.bound.flatMap((bound) => {
        const { node, member, property, currentValue } = bound;
        return property
          ? [[`${node?.nodePath} ${member}`, JSON.stringify(bound.keyWith(currentValue).value)]]
          : [];
      }),
    );
  return watch(savedValues, (now, before) => {
    if (!session.isRecording.value && [...now].some(([key, value]) => (before.get(key) ?? value) !== value))
      session.rest();
  });
}
