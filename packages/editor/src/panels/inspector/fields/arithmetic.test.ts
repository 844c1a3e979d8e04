import { expect, it } from "vitest";
import { calculate } from "./arithmetic.ts";

it.each([
  ["2*3", 6],
  ["12px", 12],
  ["(640 - 48) / 2", 296],
  ["1 + 2 * -3", -5],
  ["45°", 45],
  ["1e-2", 0.01],
  ["0x10", 16],
  ["9_000", 9000],
  ["−4", -4],
])("works out %s", (text, number) => {
  expect(calculate(text)).toBe(number);
});

it.each(["", "2 *", "(1", "1 2", "1/0", "7f", "alert(1)"])("makes nothing of '%s'", (text) => {
  expect(calculate(text)).toBeUndefined();
});
