/** What one child of a split container asks for, along the axis. */
export interface Pane {
  readonly minimum: number;
  /** 0 if it does not expand. */
  readonly weight: number;
}

/** Where the near edge of a dragger is, where that is with no offset, and how far it can go. */
export interface Split {
  readonly at: number;
  readonly rest: number;
  readonly least: number;
  readonly most: number;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

/** The length of each pane when those that expand share what the others leave. */
function share(panes: readonly Pane[], room: number): number[] {
  const fixed = new Set(panes.filter(({ weight }) => weight === 0));
  const lengthOf = (pane: Pane): number => {
    if (fixed.has(pane)) return pane.minimum;
    const weights = sum(panes.map((each) => (fixed.has(each) ? 0 : each.weight)));
    return (pane.weight / weights) * (room - sum([...fixed].map(({ minimum }) => minimum)));
  };
  const isShort = (pane: Pane): boolean => lengthOf(pane) < pane.minimum;
  for (let short = panes.find(isShort); short; short = panes.find(isShort)) fixed.add(short);
  return panes.map(lengthOf);
}

function restingPlaces(panes: readonly Pane[], length: number, gap: number): number[] {
  const [first, second] = panes;
  if (panes.length === 2 && first?.weight && second?.weight)
    return [Math.trunc((length * first.weight) / (first.weight + second.weight) - gap / 2)];
  const lengths = share(panes, length - gap * (panes.length - 1));
  const expands = ({ weight }: Pane): boolean => weight > 0;
  return panes.slice(1).map((_, i) => {
    if (!panes.slice(0, i + 1).some(expands)) return 0;
    if (!panes.slice(i + 1).some(expands)) return length - gap;
    return Math.floor(sum(lengths.slice(0, i + 1)) + 1e-6) + i * gap;
  });
}

/** Places the draggers between panes, as Godot does. Where two would cross, the earlier one pushes the later. */
export function splitsOf(
  panes: readonly Pane[],
  length: number,
  gap: number,
  offsets: readonly number[],
): Split[] {
  const needs = panes.map(({ minimum }) => minimum + gap);
  let start = 0;
  return restingPlaces(panes, length, gap).map((rest, i) => {
    const least = sum(needs.slice(0, i + 1)) - gap;
    const most = Math.max(least, length - sum(needs.slice(i + 1)));
    const at = Math.max(start + (panes[i]?.minimum ?? 0), Math.min(rest + (offsets[i] ?? 0), most));
    start = at + gap;
    return { at, rest, least, most };
  });
}

/** The offsets that put one dragger as near to `to` as it can go, pushing the others out of its way. */
export function offsetsAfterMove(splits: readonly Split[], index: number, to: number): number[] {
  const moved = splits[index] as Split;
  const reach = Math.max(moved.least, Math.min(Math.round(to), moved.most)) - moved.least;
  return splits.map(({ at, rest, least }, i) => {
    const touching = least + reach;
    return (i < index ? Math.min(at, touching) : i > index ? Math.max(at, touching) : touching) - rest;
  });
}
