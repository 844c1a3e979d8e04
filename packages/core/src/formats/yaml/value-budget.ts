import { errorAt, type Input } from "./problems.ts";

/** Room for the largest scene that can be loaded, at a dozen keys a node. */
const MAX_VALUES = 6_000_000;

/**
 * Refuses a file that fits the size limit but would exhaust memory, such as 50 MB of `1,1,1`. The parser
 * cannot be stopped halfway, so this estimates keys and values from the punctuation beforehand.
 */
export function checkValueBudget(input: Input): void {
  const { text } = input;
  if (text.length * 2 <= MAX_VALUES) return;
  let values = 0;
  let hasColon = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === ":" || character === "?" || (character === "," && !hasColon)) values += 2;
    else if (character === "[" || character === "{") values++;
    else if (character === "-" && text.charCodeAt(at + 1) <= 0x20) values++;
    if (character === ":" || character === ",") hasColon = character === ":";
    if (values > MAX_VALUES) {
      const message = `This file has too many values. The limit is about ${MAX_VALUES / 1e6} million: split it into several.`;
      throw errorAt(input, at, message);
    }
  }
}
