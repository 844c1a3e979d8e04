// Compares dependency tracking as Toolmode uses it with the two libraries' own signals and effects, in one run.
// Each of 20,000 readers reads a shared value and one of its own. Figures are medians of interleaved rounds.
import * as preact from "@preact/signals-core";
import * as alien from "alien-signals";
import { cpus } from "node:os";
import { ref, SceneTree, watch } from "toolmode";

const READERS = 20_000;
const ROUNDS = 15;
const tree = new SceneTree();

const valueOf = { read: (source) => source.value, write: (source, value) => (source.value = value) };
const CONTENDERS = {
  "@preact/signals-core": {
    ...valueOf,
    create: preact.signal,
    follow: (body) => preact.effect(() => void body()),
    batch: preact.batch,
  },
  "alien-signals": {
    create: alien.signal,
    read: (source) => source(),
    write: (source, value) => source(value),
    follow: (body) => alien.effect(() => void body()),
    batch: (body) => (alien.startBatch(), body(), alien.endBatch()),
  },
  toolmode: {
    ...valueOf,
    create: ref,
    follow: (body) => watch(body, () => {}),
    batch: (body) => (body(), tree.flush()),
  },
};

function timed(body) {
  const start = performance.now();
  body();
  return performance.now() - start;
}

function round({ create, read, write, follow, batch }) {
  const shared = create(0);
  const seen = new Float64Array(READERS);
  let own, stops;
  globalThis.gc();
  const times = {
    subscribe: timed(() => {
      own = Array.from({ length: READERS }, () => create(0));
      stops = own.map((source, i) => follow(() => (seen[i] = read(shared) + read(source))));
    }),
    "change the shared value": timed(() => batch(() => write(shared, 1))),
    "change each own value": timed(() => batch(() => own.forEach((source) => write(source, 2)))),
    unsubscribe: timed(() => stops.forEach((stop) => stop())),
  };
  if (!seen.every((sum) => sum === 3)) throw new Error("A reader missed a change.");
  return times;
}

const results = Object.fromEntries(Object.keys(CONTENDERS).map((name) => [name, []]));
for (let i = 0; i < ROUNDS; i++)
  for (const [name, contender] of Object.entries(CONTENDERS)) results[name].push(round(contender));

const median = (name, work) => results[name].map((times) => times[work]).sort((a, b) => a - b)[ROUNDS >> 1];
const cell = (name, work) =>
  `${median(name, work).toFixed(1)} ms (${(median(name, work) / median("@preact/signals-core", work)).toFixed(2)}×)`;
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
console.table(
  Object.fromEntries(
    Object.keys(results.toolmode[0]).map((work) => [
      work,
      Object.fromEntries(Object.keys(CONTENDERS).map((name) => [name, cell(name, work)])),
    ]),
  ),
);
