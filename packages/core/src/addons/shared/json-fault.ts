/** The offset at which a text stops being JSON. Some errors of `JSON.parse` say, and some do not. */
export function jsonFaultIn(text: string, error: unknown): number {
  const said = /position (\d+)/.exec((error as Error).message)?.[1];
  if (said) return Number(said);
  const token = /\s*(?:("[^"\\\n]*(?:\\.[^"\\\n]*)*"|-?\d[\d.e+-]*|true|false|null|[[{])|([\]},:])|)/iy;
  for (let before = ":"; ;) {
    const [, value, mark] = token.exec(text) as RegExpExecArray;
    const isValueMissing =
      mark !== undefined && (before === "[" ? mark !== "]" : before === "," || before === ":");
    if (isValueMissing || (value ?? mark) === undefined) return token.lastIndex - (mark?.length ?? 0);
    before = (value ?? mark) as string;
  }
}
