/** Weighs rows that no header declares to be pairs. Any distinct numbers pass for edges, so validity proves little. */
import { quote } from "@bvn/internal/text";
import { areDistinct, isWhole } from "../cells/headings";
import { isNumber, isQuantity, isValue, isZero } from "../cells/numbers";
import type { Table } from "../cells/table";
import { DOUBT, type Doubt, doubtsIf, type Question, wantsTable } from "./layout";
import type { ListFrame } from "./list-frame";

/** The ends of a list come again and again: on one side at least, there are this many pairs for each. */
const PAIRS_PER_END = 1.5;

export function doubtsOnList(table: Table, frame: ListFrame, question: Question): Doubt[] {
  const [sources, targets] = [frame.source, frame.target].map((column) => table.column(column, frame.firstRow));
  const weights = frame.weight === undefined ? undefined : table.column(frame.weight, frame.firstRow);
  // The first row may be a header that nothing gives away.
  const numeric = [sources, targets].filter((cells) =>
    cells.every((cell, at) => isAmount(cell) || (at === 0 && cells.length > 1)),
  );
  const numbers = numeric.flat().filter(isAmount);
  if (numbers.length === 0) return [];
  const amount = numbers.find((label) => !isWhole(label));
  // NumPy writes the vertex 1 as 1.0, so beside a weight only a fractional part gives a matrix away.
  const farFetched =
    numbers.find((label) => isShare(label) || !isNumber(label)) ?? (weights ? numbers.find(isFractional) : amount);
  if (farFetched !== undefined) {
    const weight = isShare(farFetched) ? DOUBT.absurd : DOUBT.farFetched;
    return [[weight, `an edge list would have a vertex named ${quote(farFetched)}`]];
  }
  if (numeric.length === 1) {
    const areRowNames = numeric[0] === targets && areDistinct(sources);
    const hasEmptyCorner = frame.headings?.[frame.source] === "" && Boolean(frame.headings[frame.target]);
    return doubtsIf([
      areRowNames,
      hasEmptyCorner ? DOUBT.absurd : DOUBT.unusual,
      "each name stands once, before numbers",
    ]);
  }
  if (wantsTable(question)) {
    const repeats =
      question.duplicates !== "sum" && !areDistinct(sources.map((source, at) => `${source} ${targets[at]}`));
    return doubtsIf([
      repeats || !doEndsRecur(sources, targets),
      DOUBT.invalid,
      "the first two columns are no identifiers",
    ]);
  }
  const isOneEdgeTwice = sources.length === 2 && new Set(numbers).size === 2;
  const isSquare = sources.length === (weights ? 3 : 2);
  const hasZeroDiagonal = isSquare && [sources[0], targets[1], weights?.[2] ?? "0"].every(isZero);
  const isOdd = amount !== undefined || isOneEdgeTwice || sources.some((source, at) => source === targets[at]);
  // Where no reading can be invalid, weaker evidence must do.
  const acceptsAnything = question.job === "match" || question.job === "schedule" || question.partial === true;
  const isBesideIndex = frame.source > 0 && table.cell(frame.firstRow, 0) !== "" && (weights ?? []).every(isWhole);
  return doubtsIf(
    [
      isOdd || hasZeroDiagonal || (isSquare && weights?.some(isZero) === true),
      DOUBT.unusual,
      "the rows would be odd edges",
    ],
    [hasZeroDiagonal && weights !== undefined, DOUBT.slight, "the diagonal is zero"],
    [isBesideIndex, DOUBT.unusual, "the numbers stand beside an index, as those of a grid do"],
    [isSquare && acceptsAnything && isScattered(numbers), DOUBT.slight, "the vertices would have scattered numbers"],
  );
}

/** Whether the values of two columns come often enough to name things, rather than measure them. */
export function doEndsRecur(sources: readonly unknown[], targets: readonly unknown[]): boolean {
  return [sources, targets].some((ends) => ends.length >= PAIRS_PER_END * new Set(ends).size);
}

/** Whether whole numbers are nearly all different, and leave gaps. */
function isScattered(labels: readonly string[]): boolean {
  const distinct = new Set(labels.map(Number));
  return distinct.size >= 5 && Math.max(...distinct) - Math.min(...distinct) >= distinct.size + 1;
}

function isAmount(label: string): boolean {
  return isValue(label) || (/\p{Sc}/u.test(label) && isQuantity(label));
}

function isFractional(label: string): boolean {
  return isNumber(label) && !Number.isInteger(Number(label.replace(",", ".")));
}

/** 0.25, 25% or 1/4, and not 1.25, which may be the number of a room. */
function isShare(label: string): boolean {
  return isFractional(label) && /^[+-]?0?[.,]|[%/]|e-/i.test(label);
}
