import { editOnce, openEditor, PATH, rest } from "../editors.js";
import { check, compare, interleave, timedAsync } from "../measure.js";
import { referenceFile } from "../reference-file.js";

const WORKS = ["edit", "select", "undo"];

async function editing(rows, columns) {
  const opened = await openEditor({ [PATH]: referenceFile(rows, columns) });
  return Object.assign((round) => editOnce(opened, round % rows, (round * 3) % 10), opened);
}

/** How long the editor takes to open a scene, and the longest that it keeps the page from answering meanwhile. */
async function opening(opened) {
  const frames = [performance.now()];
  const values = new Set();
  let isOpen = false;
  const onFrame = () => {
    frames.push(performance.now());
    values.add(opened.element.querySelector("progress")?.position);
    if (!isOpen) requestAnimationFrame(onFrame);
  };
  requestAnimationFrame(onFrame);
  const whole = await timedAsync(() => opened.editor.open(PATH).then(() => rest(0)));
  isOpen = true;
  check([...values].filter((value) => value > 0).length > 2, "the progress bar's steps");
  return { whole, longest: Math.max(...frames.slice(1).map((time, i) => time - frames[i])) };
}

export async function run() {
  const [small, large, wide] = [await editing(10, 10), await editing(100, 100), await editing(1, 10_000)];
  const samples = await interleave({ "100 nodes": small, ours: large, wide }, { rounds: 15, warmUp: 5 });
  large.close();
  wide.close();

  const huge = await openEditor({ "a.scene.yaml": referenceFile(1, 1), [PATH]: referenceFile(400, 250) }, {});
  const { whole, longest } = await opening(huge);
  await rest(2000);
  const hugeSamples = await interleave(
    { "100 nodes": small, ours: (round) => editOnce(huge, round, round) },
    { rounds: 5, warmUp: 1 },
  );
  return [
    ...WORKS.map((work) => compare(samples, work, "100 nodes", 2, { work: `${work} at 10,000 nodes` })),
    ...WORKS.map((work) =>
      compare({ ...samples, ours: samples.wide }, work, "100 nodes", undefined, {
        work: `${work} at 10,000 in one row`,
      }),
    ),
    ...WORKS.map((work) =>
      compare(hugeSamples, work, "100 nodes", undefined, { work: `${work} at 100,000 nodes` }),
    ),
    {
      work: "longest freeze opening 100,000 nodes",
      ours: [longest],
      against: "the whole opening",
      theirs: [whole],
    },
  ];
}
