import { Application, Sprite } from "pixi.js";

export function check(isRight, what) {
  if (!isRight) throw new Error(`A result is wrong, so its time does not count: ${what}`);
}

export const pause = (milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds));

export function timed(body) {
  const start = performance.now();
  body();
  return performance.now() - start;
}

export async function timedAsync(body) {
  const start = performance.now();
  await body();
  return performance.now() - start;
}

/** What is only weakly held stays until the task ends, and finalizers take tasks of their own. */
export async function collect(times = 1) {
  for (let i = 0; i < times; i++) {
    await pause();
    gc();
  }
}

export async function heapBytes() {
  await collect(3);
  return performance.memory.usedJSHeapSize;
}

/**
 * Runs each contender once a round, each round starting with the next one. A contender returns its samples by work.
 * The result has all the samples, by contender and work, without those of the rounds that warm up.
 */
export async function interleave(contenders, { rounds, warmUp = 2 }) {
  const names = Object.keys(contenders);
  const samples = Object.fromEntries(names.map((name) => [name, {}]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const name of names.map((_, i) => names[(i + round) % names.length])) {
      await collect();
      const taken = await contenders[name](round);
      if (round >= warmUp)
        for (const [work, sample] of Object.entries(taken))
          (samples[name][work] ??= []).push(...[sample].flat());
    }
  }
  return samples;
}

export function compare(samples, work, against, limit, more) {
  return { work, ours: samples.ours[work], against, theirs: samples[against][work], limit, ...more };
}

export async function startPixi(options) {
  const app = new Application();
  await app.init({ width: 1280, height: 720, autoStart: false, preference: "webgl", ...options });
  document.body.append(app.canvas);
  return app;
}

/** The sprites under a container, in drawing order. */
export function leavesOf(container) {
  return container.children.flatMap((child) =>
    child.children.length > 0 ? leavesOf(child) : child instanceof Sprite ? child : [],
  );
}

/** Waits until the software renderer has drawn what it was given, so that this does not slow the next sample. */
export function finishDrawing({ renderer: { gl } }) {
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
}

export const FRAMES = 20;

/** Each turn of a contender runs some frames. */
export function turns(work, app, frame, verify) {
  let count = 0;
  return () => {
    const time = timed(() => {
      for (let i = 0; i < FRAMES; i++) {
        frame(count++);
        app.render();
      }
    });
    finishDrawing(app);
    verify(count - 1);
    return { [work]: time };
  };
}
