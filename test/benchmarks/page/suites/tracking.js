// Each of 20,000 readers reads a shared value and one of its own.
import * as preact from "@preact/signals-core";
import * as alien from "alien-signals";
import { ref, SceneTree, watch } from "toolmode";
import { check, compare, interleave, timed } from "../measure.js";

const READERS = 20_000;
const WORK = "subscribe, change and unsubscribe 20,000 watchers";
const tree = new SceneTree();
const valueOf = { read: (source) => source.value, write: (source, value) => (source.value = value) };

function round({ create, read, write, follow, batch }) {
  const seen = new Float64Array(READERS);
  const time = timed(() => {
    const shared = create(0);
    const own = Array.from({ length: READERS }, () => create(0));
    const stops = own.map((source, i) => follow(() => (seen[i] = read(shared) + read(source))));
    batch(() => write(shared, 1));
    batch(() => own.forEach((source) => write(source, 2)));
    stops.forEach((stop) => stop());
  });
  check(
    seen.every((sum) => sum === 3),
    "what the readers saw",
  );
  return { [WORK]: time };
}

export async function run() {
  const samples = await interleave(
    {
      ours: () =>
        round({
          ...valueOf,
          create: ref,
          follow: (body) => watch(body, () => {}),
          batch: (body) => (body(), tree.flush()),
        }),
      "@preact/signals-core": () =>
        round({
          ...valueOf,
          create: preact.signal,
          follow: (body) => preact.effect(() => void body()),
          batch: preact.batch,
        }),
      "alien-signals": () =>
        round({
          create: alien.signal,
          read: (source) => source(),
          write: (source, value) => source(value),
          follow: (body) => alien.effect(() => void body()),
          batch: (body) => (alien.startBatch(), body(), alien.endBatch()),
        }),
    },
    { rounds: 15 },
  );
  return [compare(samples, WORK, "@preact/signals-core"), compare(samples, WORK, "alien-signals")];
}
