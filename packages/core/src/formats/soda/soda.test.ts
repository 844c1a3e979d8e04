import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseSoda } from "../../data.ts";
import { prop, Resource } from "../../index.ts";

class Fighter extends Resource.exporting({
  name: prop.string(),
  tint: prop.color(),
  cape: prop.color(),
  purse: prop.int(),
  home: prop.vec2(),
  tags: prop.array(prop.string()),
  skills: prop.map(prop.string(), prop.int()),
  squire: prop.resource("Fighter"),
}) {}

const classes = { Fighter };
const PARTY = `#.to: party
~~gold: party.hero.purse
~~lead: party.hero
# The hero
hero=Fighter:
  name: 7
  tint: #3366ff # her colour
  cape: TEAL
  purse?dbg?rich: 5_000_000
  purse: 12_500
  purse?dbg: 99_000
`;

describe("soda", () => {
  it("converts text to the kind of its destination, at the file's address", () => {
    const { value, errors } = parseSoda(PARTY, { classes });
    const { hero } = value.party;
    expect([errors, hero instanceof Fighter, hero.name, hero.tint, hero.cape, hero.purse]).toEqual([
      [],
      true,
      "7",
      "#3366ff",
      "#008080",
      12_500,
    ]);
  });

  it.each([
    [["dbg"], 99_000],
    [["rich"], 12_500],
    [["rich", "dbg"], 5_000_000],
  ])("with the flags %s takes the key that has the most of them", (flags, purse) => {
    expect(parseSoda(PARTY, { classes, flags }).get("gold")).toBe(purse);
  });

  it("reads and writes through shortcuts, also from a later file", () => {
    const { value, get, set } = parseSoda(PARTY, { classes });
    const { hero } = value.party;
    set("lead.name", 8);
    const more =
      "~gold: 5\nparty.hero:\n\thome: 3, 4\n\ttags: [1, two]\n\tskills:\n\t\tparry: 2\n\tsquire:\n\t\tname: 9\n";
    expect(parseSoda(more, { into: value, classes }).errors).toEqual([]);
    expect([
      get("lead"),
      hero.name,
      hero.purse,
      hero.home,
      hero.tags,
      [...hero.skills],
      get("lead.squire.name"),
    ]).toEqual([hero, "8", 5, { x: 3, y: 4 }, ["1", "two"], [["parry", 2]], "9"]);
  });

  it("infers what has no destination", () => {
    const text =
      '\uFEFFa: 1_0\r\nb: 007\r\nc: TRUE\r\nd: C# major: a key\r\ne: "1 # 2"\r\nf:\r\n  - [1, [x], { k: "a, b" }]\r\n  - name: Ada\r\n    age: 3\r\n  - =Fighter:\r\n    name: 1\r\ng: |\r\n  One\r\n\r\n  # two\r\nh:';
    expect(parseSoda(text, { classes })).toMatchObject({
      errors: [],
      value: {
        a: 10,
        b: "007",
        c: true,
        d: "C# major: a key",
        e: "1 # 2",
        f: [[1, ["x"], { k: "a, b" }], { name: "Ada", age: 3 }, expect.any(Fighter)],
        g: "One\n\n# two",
        h: null,
      },
    });
  });

  it("names the line and column of each error, and reads the rest", () => {
    const { value, errors } = parseSoda(
      "a=Fighter:\n  purse: 1,5\n  nmae: x\n  tint: red\n bad: 1\nno colon\nb=Figther:\n  c: 1\na: 2\n",
      { classes },
    );
    expect(errors.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual(
      [
        /^2:10 Fighter.purse/,
        /^3:3 .*Did you mean "name"/,
        /^5:2 .*indentation/,
        /^6:1 Expected/,
        /^7:1 .*Did you mean "Fighter"/,
        /^9:1 Duplicate/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
    expect([value.a.tint, value.b]).toEqual(["#ff0000", { c: 1 }]);
  });

  it("reaches no prototype and no method", () => {
    class Game {
      level = 1;
      save() {}
    }
    const game = new Game();
    const { errors } = parseSoda(
      "level: two\nsave: 1\n__proto__.x: 1\ndata.__proto__.y: 1\ndata.constructor.prototype.z: 1\n",
      { into: game },
    );
    expect([errors.map(({ line }) => line), typeof game.save, game.x, {}.y, {}.z]).toEqual([
      [1, 2, 3],
      "function",
      undefined,
      undefined,
      undefined,
    ]);
  });

  it("gives only values and errors for any text", () => {
    const token = fc.constantFrom(
      ..."a b 1 0 ? = : - ~ ~~ # . , [ ] { } | \" ' \\ Fighter name home squire skills tags #.to __proto__ length".split(
        " ",
      ),
      "\n",
      "\n",
      "\n ",
      "\n  ",
      "\n\t",
      ": ",
      ": ",
      ":\n  ",
      " ",
      "- ",
    );
    const text = fc.array(token, { maxLength: 60, size: "max" }).map((tokens) => tokens.join(""));
    fc.assert(
      fc.property(text, fc.nat(PARTY.length), (noise, at) => {
        for (const source of [noise, PARTY.slice(0, at) + noise + PARTY.slice(at)])
          for (const { line, column, message } of parseSoda(source, { classes, flags: ["a"] }).errors)
            expect([
              line > 0 && column > 0,
              /Cannot read|not a function|not iterable|Invalid array/.test(message),
            ]).toEqual([true, false]);
      }),
      { numRuns: Number(process.env.FUZZ_RUNS ?? 1500) },
    );
    for (const source of [
      "a: " + "[".repeat(200_000) + "]".repeat(200_000),
      Array.from({ length: 400 }, (_, i) => `${" ".repeat(i)}a:`).join("\n"),
      "~~a: ~b\n~~b: ~a",
    ])
      expect(parseSoda(source).errors).not.toEqual([]);
  });
});

it("takes any line that begins with # for a comment, but for a directive and the lines of a block", () => {
  const { value, errors } = parseSoda(
    "#note\n#.to: party\n#speed: 5\nhero:\n\t#odd indent\n  ####\n  tint: #3366ff\n  song: |\n    #1 hit\n  tags:\n    #...\n    - #fff\n",
  );
  expect([value, errors]).toEqual([
    { party: { hero: { tint: "#3366ff", song: "#1 hit", tags: ["#fff"] } } },
    [],
  ]);
  expect(parseSoda("#.too: party\n").errors[0].message).toContain("There is only #.to.");
});
