import { closestMatch } from "leven";

/** ` Did you mean "x"?` if one of `candidates` is close to `word`, else nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const all = [...candidates];
  const match = closestTo(word, all) ?? all.find((each) => endsLike(each, word) || endsLike(word, each));
  return match === undefined ? "" : ` Did you mean ${JSON.stringify(match)}?`;
}

/** As "fontOutlineSize" ends like "outlineSize". */
function endsLike(name: string, end: string): boolean {
  return (
    typeof end === "string" &&
    end.length > 5 &&
    String(name).endsWith(end.charAt(0).toUpperCase() + end.slice(1))
  );
}

export function closestTo(word: string, candidates: Iterable<string>): string | undefined {
  // Plain JavaScript can pass anything as a name, and the error that says so must not fail.
  if (typeof word !== "string" || word.length > 200) return undefined;
  const byLowerCase = new Map([...candidates].map((candidate) => [candidate.toLowerCase(), candidate]));
  const maxDistance = Math.max(word.length > 3 ? 2 : 1, Math.floor(word.length / 4));
  const match = closestMatch(word.toLowerCase(), [...byLowerCase.keys()], { maxDistance });
  return match === undefined ? undefined : byLowerCase.get(match);
}
