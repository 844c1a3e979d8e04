import { describe, expect, it } from "vitest";
import { prop } from "#core/index.js";
import { cellData } from "./cell-text.ts";

describe("a cell of whole numbers", () => {
  const read = (text, hasDecimalCommas) => cellData(prop.int(), "Price", text, hasDecimalCommas);

  it.each([
    ["1,200", 1200],
    ["-1,000", -1000],
    ["1,200,000", 1_200_000],
    ["1.200.000", 1_200_000],
    ["1,20,000", 120_000],
    ["1\u202f200", 1200],
    ["1'200", 1200],
    ["1,200.00", 1200],
  ])("reads %s as %d", (text, number) => expect(read(text)).toBe(number));

  it.each(["1.200", "1.000", "1,20", "1,2345", "0,200", "1234,567", "1,200,5", "1.5", "many"])(
    "refuses %s",
    (text) => expect(() => read(text)).toThrow(`Price cannot be "${text}"`),
  );

  it("goes by the decimal commas of the rest of its file", () => {
    expect([read("1.200", true), read("1,200", true)]).toEqual([1200, 1200]);
    expect(() => read("1,000", true)).toThrow("Write 1000 or 1.");
  });
});

it.each([
  [prop.float(), "1,200", "Write 1200 or 1.2."],
  [prop.enum(["common", "epic"]), "legendary", "expected one of common, epic"],
  [prop.bool(), "maybe", "true or false"],
  [prop.vec2(undefined, { whole: true, min: 0 }), "1.5, -2", "the nearest that it takes is 2, 0."],
])("refuses text rather than make another value of it (%#)", (property, text, message) => {
  expect(() => cellData(property, "It", text)).toThrow(message);
});
