// `npm run bench [suite…]`. Each suite runs in a page of its own, in one Chromium. Exits with 1 if a limit is missed.
import { cpus } from "node:os";
import { openBenchmarks } from "./browser.js";
import { starterSize } from "./starter-size.js";

const SUITES = [
  "layout",
  "sprites",
  "game",
  "animation",
  "tiles",
  "files",
  "editor",
  "pager",
  "scaling",
  "memory",
  "leaks",
  "tracking",
  "size",
];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = wanted.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`There is no suite "${unknown}". Choose from ${SUITES.join(", ")}.`);

const rounded = (number) => Number(number.toPrecision(3));
const quantile = (samples, share) =>
  samples.toSorted((a, b) => a - b)[Math.round((samples.length - 1) * share)];
const median = (samples) => quantile(samples, 0.5);

/** The median, and the middle half of the samples. */
function figure(samples, unit) {
  const spread =
    samples.length > 1 ? ` (${rounded(quantile(samples, 0.25))}–${rounded(quantile(samples, 0.75))})` : "";
  return `${rounded(median(samples))} ${unit}${spread}`;
}

function line({ work, ours, against, theirs, limit, unit = "ms" }) {
  const ratio = median(ours) / median(theirs);
  const isMissed = limit !== undefined && !(ratio <= limit);
  if (isMissed) process.exitCode = 1;
  const verdict = limit === undefined ? "" : `${limit}×${isMissed ? " MISSED" : ""}`;
  return `| ${[work, figure(ours, unit), against, figure(theirs, unit), `${rounded(ratio)}×`, verdict].join(" | ")} |`;
}

async function sizeRows() {
  const ours = [(await starterSize()) / 1000];
  return [
    { work: "the starter game, gzipped", ours, against: "the budget", theirs: [45], limit: 1, unit: "kB" },
  ];
}

const benchmarks = await openBenchmarks();
try {
  console.log(`Chromium ${benchmarks.version}, ${cpus().length} × ${cpus()[0].model}\n`);
  console.log("| work | ours | against | theirs | ratio | at most |\n| --- | --- | --- | --- | --- | --- |");
  for (const suite of wanted)
    for (const row of await (suite === "size" ? sizeRows() : benchmarks.run(suite))) console.log(line(row));
} finally {
  await benchmarks.close();
}
