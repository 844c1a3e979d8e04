import { readNumber } from "#core/inner/index.js";

const TOKEN = /0[xob][\da-f_]+|[\d_.,]+(?:e[+-]?\d+)?|[a-z.]+|\S/gi;

/** Works out what was typed into a number field, such as `12px` or `(640 - 48) / 2`. Nothing if it makes no sense. */
export function calculate(text: string): number | undefined {
  const tokens =
    text
      .replaceAll("−", "-")
      .replaceAll(/px|°|deg/gi, "")
      .match(TOKEN)
      ?.slice(0, 200) ?? [];
  const take = (...operators: string[]): string | undefined =>
    operators.includes(tokens[0] ?? "") ? tokens.shift() : undefined;
  function operand(): number {
    const sign = take("+", "-");
    if (sign) return sign === "-" ? -operand() : operand();
    if (!take("(")) {
      const number = readNumber(tokens.shift() ?? "");
      return typeof number === "number" ? number : NaN;
    }
    const inner = sum();
    return take(")") ? inner : NaN;
  }
  function product(): number {
    let result = operand();
    for (let operator; (operator = take("*", "/"));)
      result = operator === "*" ? result * operand() : result / (operand() || NaN);
    return result;
  }
  function sum(): number {
    let result = product();
    for (let operator; (operator = take("+", "-"));) result += operator === "+" ? product() : -product();
    return result;
  }
  const result = sum();
  return tokens.length > 0 || Number.isNaN(result) ? undefined : result;
}
