import { Rules } from "@cto.af/linebreak";
import fc from "fast-check";
import { expect, it } from "vitest";
import { paint } from "../../index.ts";

// A complete implementation of the standard, with its tables, says what is right.
const rules = new Rules({ string: true });
const standard = (line) => Array.from(rules.breaks(line), ({ string }) => string);

it.each([
  "A well-known (old) tale, isn't it? “Yes!” she said—twice… and left.",
  "It costs $1,200.50 or 15% of €8 000; see a/b, x+y or -5°C at 10:30.",
  "https://example.com/a-b/c?d=e&f=g#h and name@example.com",
  "一二三四五，六七八九。「十」（百）！千？万・億",
  "今日はいい天気ですね。ちょっと待って、コーヒーを飲みましょう！",
  "한국어 문장은 이렇게 씁니다. 정말요?",
  "Съешь ещё этих мягких французских булок — да выпей чаю.",
  "« Où est-il ? » ¿Qué tal? ¡Hola! „Straße“",
  "שלום עולם! בית-ספר (חדש)",
  "مرحبا بالعالم، كيف حالك؟",
  "नमस्ते दुनिया। यह एक वाक्य है।",
  "no\xa0break soft\xadhyphen zero\u200bwidth word\u2060joiner",
  "👍🏽🇳🇴🇯🇵❤️ wow😀!",
])("breaks %s where the standard does", (line) => expect(paint.words(line)).toEqual(standard(line)));

it("breaks any mix of letters, numbers, marks and spaces where the standard does", () => {
  // Opening quotes are left to the sentences above, since that library goes on forbidding a break one character too long.
  const characters = [
    ..."aZéжאب7   ([{)]}「（」）、。，\"'”»!?！,.:;/ょー々・%°$+-|–—…一あ한😀\xa0\xad\u200b\u2060#@&*",
    "e\u0301",
    "👍🏽",
  ];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...characters), { minLength: 1, maxLength: 8 }),
      (parts) => void expect(paint.words(parts.join(""))).toEqual(standard(parts.join(""))),
    ),
    { numRuns: 5000 },
  );
});

it("loses nothing of any text", () => {
  fc.assert(fc.property(fc.string({ unit: "binary" }), (line) => paint.words(line).join("") === line));
});

it("finds the words of Thai, which has no spaces", () => {
  expect(paint.words("ภาษาไทยง่าย")).toEqual(["ภาษา", "ไทย", "ง่าย"]);
});

it("keeps an emoji whole that is joined from several, and an opening quote with what follows", () => {
  expect(paint.words("👨‍👩‍👧“一二”« a")).toEqual(["👨‍👩‍👧“一", "二”« a"]);
});
