import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { prop } from "#core/index.js";
import { matches } from "./filter-matching.ts";
import { FilterError, parseFilter } from "./filter-parser.ts";

const RARITIES = ["common", "rare", "very rare"];
const COLUMNS = [
  ["title", "Title", prop.string()],
  ["price", "Price", prop.int()],
  ["mass", "Weight (kg)", prop.float()],
  ["rarity", "Rarity", prop.enum(RARITIES)],
  ["isSold", "Is Sold", prop.bool()],
  ["tint", "Tint", prop.color()],
  ["size", "Size", prop.vec2()],
  ["elements", "Elements", prop.flags(["fire", "firefly"])],
  ["icon", "Icon", prop.texture()],
].map(([name, label, property]) => ({ name, label, property }));

const ROWS = {
  sword: ["Iron Sword", 60, 2.5, "rare", true, "#ff0000", "1, 3", "fire", "art/sword.png"],
  apple: ["King's apple (red)", 5, 0.2, "common", false, "#00ff00", "1, 1", "firefly", ""],
  crown: ['Do not wear 5" and up', 1200, 1, "very rare", false, "#ffff00", "2, 2", "", "art/crown.png"],
};

const rowOf = (id, cells) => ({
  id,
  columns: COLUMNS,
  textOf: (name) => String(cells[COLUMNS.findIndex((column) => column.name === name)] ?? ""),
});
const found = (text) =>
  Object.keys(ROWS).filter((id) => matches(parseFilter(text, COLUMNS), rowOf(id, ROWS[id])));

describe("a filter", () => {
  it.each([
    ["price > 50 and rarity = rare", "sword"],
    ["PRICE>=60 AND Rarity<>RARE", "crown"],
    ["price == 5 or price = 1,200", "apple crown"],
    ["price < 10 or price > 50 and isSold", "sword apple"],
    ["(price < 10 or price > 50) and not is sold", "apple crown"],
    ["price != 5 && !(mass <= 1)", "sword"],
    ["Weight (kg) < 1", "apple"],
    ['"weight (kg)" > -1 rarity > common', "sword crown"],
    ["rarity < very rare", "sword apple"],
    ["title = iron sword", "sword"],
    ['title contains "5"" and" or title contains “king\'s”', "apple crown"],
    ["id not contains w", "apple"],
    ["isSold = no", "apple crown"],
    ["tint = red", "sword"],
    ["size = 2,2", "crown"],
    ["elements contains fire", "sword"],
    ['icon = crown.png or icon = ""', "apple crown"],
    ["iron price > 5", "sword"],
    ["price > 5 iron", "sword"],
    ["iron or apple", "sword apple"],
  ])("%s finds %s", (text, ids) => expect(found(text).join(" ")).toBe(ids));

  it.each([
    ["SWORD iron", "sword"],
    ["king's", "apple"],
    ["(red", "apple"],
    ['5"', "crown"],
    ["do not wear", "crown"],
    ["and", "crown"],
    ["or", "sword"],
    ["price", ""],
    ["box contains gold", ""],
  ])("searches for the plain words %s", (text, ids) => expect(found(text).join(" ")).toBe(ids));

  it.each([
    ["prise > 5", 'There is no column "prise". Did you mean "price"?'],
    ["titel contains a", 'Did you mean "title"?'],
    ["constructor = 1", "The columns are Id, Title, Price"],
    ["rarity = legendary", 'Rarity has no option "legendary". Its options are common, rare, very rare.'],
    ["price > cheap", "Price holds numbers"],
    ["mass > 1,200", "Write 1200 or 1.2."],
    ["tint > red", "Tint has no order"],
    ["price >", 'Add a value after "Price >".'],
    ["price => 5", '"=>" is not a comparison'],
    ["> 5", 'Put the name of a column before ">".'],
    ["price > 5 and", 'Add a condition after "and".'],
    ["price > 5 and rarity", 'Add a comparison after "rarity"'],
    ["(price > 5", 'Add a ")"'],
    ["price > 5)", 'has no "("'],
    ['title = "iron', "Add the closing quote"],
    [`${"(".repeat(900)}price > 5`, "nested too deeply"],
    [`${"not ".repeat(400)}price > 5`, "nested too deeply"],
  ])("names a mistake (%#)", (text, message) => expect(() => found(text)).toThrow(message));
});

describe("any filter", () => {
  const COMPARE = {
    "=": (a, b) => a === b,
    "==": (a, b) => a === b,
    "!=": (a, b) => a !== b,
    "<>": (a, b) => a !== b,
    "<": (a, b) => a < b,
    "<=": (a, b) => a <= b,
    ">": (a, b) => a > b,
    ">=": (a, b) => a >= b,
  };
  const [price, rank] = [fc.integer({ min: -3, max: 3 }), fc.nat(2)];
  const [operator, gap] = [fc.constantFrom(...Object.keys(COMPARE)), fc.constantFrom("", " ", "  ")];
  const cased = (word) => fc.mixedCase(fc.constant(word));
  // Each is its text, its meaning, and how tightly it binds, so that it has only the parentheses that it needs.
  const inside = ({ text, binding }, least) => (binding < least ? `(${text})` : text);
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.tuple(cased("price"), gap, operator, price).map(([name, space, sign, value]) => ({
        text: [name, sign, value].join(space),
        holds: (row) => COMPARE[sign](row.price, value),
        binding: 2,
      })),
      fc.tuple(gap, operator, rank).map(([space, sign, value]) => ({
        text: ["rarity", sign, RARITIES[value]].join(space),
        holds: (row) => COMPARE[sign](row.rank, value),
        binding: 2,
      })),
      fc.tuple(cased("not"), tie("expression")).map(([not, a]) => ({
        text: `${not} ${inside(a, 2)}`,
        holds: (row) => !a.holds(row),
        binding: 2,
      })),
      ...["or", "and"].map((word, binding) =>
        fc.tuple(tie("expression"), cased(word), tie("expression")).map(([a, keyword, b]) => ({
          text: `${inside(a, binding)} ${keyword} ${inside(b, binding)}`,
          holds: (row) => (word === "or" ? a.holds(row) || b.holds(row) : a.holds(row) && b.holds(row)),
          binding,
        })),
      ),
    ),
  }));

  it("means what logic says", () => {
    fc.assert(
      fc.property(expression, fc.record({ price, rank }), ({ text, holds }, row) => {
        const cells = ["", row.price, 0, RARITIES[row.rank]];
        expect(matches(parseFilter(text, COLUMNS), rowOf("a", cells))).toBe(holds(row));
      }),
    );
  });

  it("either works or names a mistake, also when it is half typed", () => {
    const parts = [
      ..."()\"'=<>!,[{ #&",
      ...COLUMNS.map(({ name }) => name),
      " and ",
      " not ",
      " contains ",
      "5",
    ];
    const text = fc.oneof(
      fc.string({ unit: fc.constantFrom(...parts) }),
      fc.string({ unit: "binary" }),
      fc.tuple(expression, fc.nat(40)).map(([whole, length]) => whole.text.slice(0, length)),
    );
    fc.assert(
      fc.property(text, (typed) => {
        try {
          found(typed);
        } catch (error) {
          expect(error).toBeInstanceOf(FilterError);
          expect(error.message).not.toContain("undefined");
        }
      }),
      { numRuns: 1000 },
    );
  });

  it("takes whatever is quoted as text", () => {
    fc.assert(
      fc.property(fc.string(), (title) =>
        matches(parseFilter(`title = "${title.replaceAll('"', '""')}"`, COLUMNS), rowOf("a", [title])),
      ),
    );
  });
});
