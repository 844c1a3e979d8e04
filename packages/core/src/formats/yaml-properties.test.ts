import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, parseDocument } from "yaml";
import { equalData, IDENTITY, isRecord, type DataRecord } from "../properties/data.ts";
import { Random } from "./random.fixture.ts";
import { applyEdit, childrenOf, EDITS, nodesOf } from "./random-edits.fixture.ts";
import { randomScene } from "./random-scene.fixture.ts";
import { ENCODINGS, problemIn, read, withoutIdentities } from "./yaml-codec.fixture.ts";
import { yamlCodec } from "./yaml-codec.ts";
import { decodeText } from "./text/encoding.ts";

// For a longer search: FUZZ_SEED=7 FUZZ_RUNS=20000 npx vitest run --project unit --testTimeout 0 yaml-properties
const runs = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 400) };
const seeds = fc.noShrink(fc.noBias(fc.nat()));
const edits = fc.array(fc.tuple(fc.constantFrom(...EDITS), seeds), { minLength: 1, maxLength: 8 });

function saved(text: string, random: Random): Uint8Array {
  const ends = random.pick([["\n"], ["\n"], ["\r\n"], ["\r"], ["\n", "\r\n"]]);
  const ended = (random.chance(0.2) ? text.slice(0, -1) : text).replace(/\n/g, () => random.pick(ends));
  return random.pick(Object.values(ENCODINGS))(ended);
}

function textOf(bytes: Uint8Array): string {
  return decodeText(bytes, "a.yaml").text.replace(/\r\n?/g, "\n");
}

function readElsewhere(bytes: Uint8Array): unknown {
  const document = parseDocument(textOf(bytes), { merge: true });
  // This reader wrongly objects to a comment in the first column between brackets.
  expect(document.errors.filter(({ message }) => !message.startsWith("Comments must be"))).toEqual([]);
  return document.toJS({ maxAliasCount: -1 });
}

function commentsIn(text: string): string[] {
  return (text.match(/#\d+@[\w.]+/g) ?? []).toSorted();
}

function survivingComments(text: string, before: DataRecord, after: DataRecord): string[] {
  const survivors = new Set(nodesOf(after.root as DataRecord).map((node) => node[IDENTITY]));
  return commentsIn(text).filter((comment) => {
    const [, owner, ...path] = comment.split(/[@.]/);
    const node = path.reduce(
      (parent, index) => childrenOf(parent)[Number(index)]!,
      before.root as DataRecord,
    );
    return owner === "file" || survivors.has(node[IDENTITY]);
  });
}

test("random edits of a randomly formatted scene read back equal, with each surviving comment once", () => {
  const property = fc.property(seeds, edits, fc.context(), (seed, steps, context) => {
    const random = new Random(seed);
    const text = randomScene(random);
    context.log(text);
    const source = read(saved(text, random));
    const before = source.data as DataRecord;
    const after = steps.reduce((data, [edit, choices]) => applyEdit(data, edit, new Random(choices)), before);
    fc.pre(!equalData(before, after));
    const bytes = source.write(random.chance(0.2) ? structuredClone(after) : after);
    context.log(textOf(bytes));
    expect(equalData(read(bytes).data, after)).toBe(true);
    expect(commentsIn(textOf(bytes))).toEqual(survivingComments(text, before, after));
  });
  fc.assert(property, runs);
});

test("another reader agrees with what was written", () => {
  const property = fc.property(seeds, edits, fc.context(), (seed, steps, context) => {
    const text = randomScene(new Random(seed));
    context.log(text);
    const source = read(text);
    const before = source.data as DataRecord;
    const after = steps.reduce((data, [edit, choices]) => applyEdit(data, edit, new Random(choices)), before);
    context.log(textOf(source.write(after)));
    expect(readElsewhere(source.write(after))).toEqual(withoutIdentities(after));
    expect(readElsewhere(yamlCodec.create(after, "a.yaml"))).toEqual(withoutIdentities(after));
  });
  fc.assert(property, runs);
});

test("a new key changes nothing else in a file, even if the data shares nothing with it", () => {
  const property = fc.property(seeds, (seed) => {
    const text = randomScene(new Random(seed));
    const source = read(text);
    const written = textOf(source.write({ added: 1, ...structuredClone(source.data as DataRecord) }));
    const fromShared = (file: string) => file.slice(file.indexOf("shared"));
    expect(fromShared(written)).toBe(fromShared(text));
  });
  fc.assert(property, runs);
});

test("any string comes back as it was written, as a key and as a value", () => {
  const pieces = fc.constantFrom(
    ..."01.-+_:e#, \n\t\r'\"\\[{?*&!|>~\0\x85\u2028\uFEFF\uD800",
    "no",
    "0x",
    "é",
  );
  const property = fc.property(fc.string({ unit: pieces, maxLength: 5 }), (text) => {
    const data = { value: text, list: [text], [`k${text}`]: 1 };
    for (const bytes of [yamlCodec.create(data, "a.yaml"), read("{ value: 'a' }").write(data)]) {
      for (const version of ["1.1", "1.2"] as const) expect(parse(textOf(bytes), { version })).toEqual(data);
    }
  });
  fc.assert(property, runs);
});

test("a damaged file gives a diagnostic, or data that can be edited", () => {
  const symbols = Buffer.from("\n\n\t\r  -?:,[]{}#&*!|>'\"%<.\\a0\0\xff", "latin1");
  const property = fc.property(seeds, fc.context(), (seed, context) => {
    const random = new Random(seed);
    const text = randomScene(random);
    const bytes = [...(random.chance(0.2) ? saved(text, random) : Buffer.from(text))];
    for (let count = 1 + random.below(3); count > 0; count--) {
      const from = random.below(bytes.length);
      const inserted = random.chance(0.2) ? bytes.slice(from, from + 20) : [random.pick([...symbols])];
      bytes.splice(random.below(bytes.length), random.pick([0, 0, 1, 1, 9]), ...inserted);
    }
    const damaged = Uint8Array.from(bytes);
    context.log(Buffer.from(damaged).toString());
    const problem = problemIn(damaged);
    if (problem !== "no problem") return void expect(problem).toMatch(/^a\.yaml:[1-9]\d*:[1-9]\d* {2}\S/);
    const source = read(damaged);
    source.write({ ...(isRecord(source.data) && structuredClone(source.data)), added: 1 });
  });
  fc.assert(property, { ...runs, numRuns: runs.numRuns * 4 });
});
