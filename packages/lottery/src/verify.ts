// Checks an allocation against its table by adding up. It shares `@bvn/graph`'s readers with the solver, and nothing else.
import { InputError, type Label, readTable, scaleWeights, type TableInput } from "@bvn/graph";
import { optionFault, SHARE } from "@bvn/internal/options";
import { quote } from "@bvn/internal/text";
import { Rational, type RationalLike } from "@bvn/rational";

/** An allocation, as returned or as parsed from JSON. */
export interface AllocationClaim {
  readonly kind: "allocation";
  readonly rows?: number;
  readonly columns?: number;
  readonly rowGroups?: readonly (Label | null)[];
  readonly columnGroups?: readonly (Label | null)[];
  readonly total: RationalLike;
  readonly covered?: RationalLike;
  readonly exact: boolean;
  readonly error: number;
  readonly terms: readonly { readonly coefficient: RationalLike; readonly cells: readonly (readonly number[])[] }[];
}

/** A stored error may have been printed to fewer digits than it was computed to. */
const ERROR_LEEWAY = 0.05;

/**
 * Checks that every term keeps every quota, those of the result's groups too, and that the result's `total`, `covered`,
 * `exact` and `error` are true. With a `tolerance`, the error must also be within it.
 */
export function verifyAllocation(
  input: TableInput,
  result: AllocationClaim,
  options: { readonly tolerance?: number } = {},
): { readonly valid: boolean; readonly exact: boolean; readonly error: number; readonly problems: string[] } {
  const fault = optionFault(options, { tolerance: SHARE });
  if (fault) throw new InputError("bad-option", fault);
  if (result?.kind !== "allocation" || !Array.isArray(result.terms))
    throw new InputError("bad-result", "expected an allocation, with terms");
  const table = readTable(input);
  const problems: string[] = [];
  const { rows = table.rows, columns = table.columns, terms } = result;
  if (rows !== table.rows || columns !== table.columns)
    problems.push(`the result is of a ${rows}×${columns} table, and the input is ${table.rows}×${table.columns}`);

  const { weights, denominator } = scaleWeights(table.count, table.valueAt);
  const entries = Array.from(
    { length: table.count },
    (_, at): Amount => [table.rowAt(at), table.columnAt(at), BigInt(weights[at])],
  );
  const expected = tally(
    entries.filter(([, , amount]) => amount !== 0n),
    result,
  );
  const needed = [...expected].filter(([, amount]) => amount >= denominator).map(([set]) => set);
  const coefficients = scaleWeights(terms.length, (at) => terms[at]?.coefficient);
  const left = new Map(entries.map(([row, column, amount]) => [`${row} ${column}`, amount * coefficients.denominator]));
  let sum = 0n;
  for (const [index, { cells }] of terms.entries()) {
    const share = BigInt(coefficients.weights[index]);
    sum += share;
    if (share <= 0n) problems.push(`term ${index + 1} has a coefficient that is not positive`);
    const isCell = (cell: unknown): boolean =>
      Array.isArray(cell) && cell.length === 3 && cell.every(Number.isSafeInteger) && cell[2] > 0;
    if (!Array.isArray(cells) || !cells.every(isCell)) {
      problems.push(`term ${index + 1} is not a list of [row, column, count] with positive counts`);
      continue;
    }
    const counts = cells.map(([row, column, count]): Amount => [row, column, BigInt(count)]);
    for (const [row, column, count] of counts)
      left.set(`${row} ${column}`, (left.get(`${row} ${column}`) ?? 0n) - count * share * denominator);
    const got = tally(counts, result);
    const gapOf = (set: string): bigint => (got.get(set) ?? 0n) * denominator - (expected.get(set) ?? 0n);
    const broken = [...got.keys(), ...needed].find((set) => gapOf(set) >= denominator || -gapOf(set) >= denominator);
    if (broken === undefined) continue;
    const due = Rational.of(expected.get(broken) ?? 0n, denominator).toNumber();
    problems.push(`term ${index + 1} gives ${broken} ${got.get(broken) ?? 0}, where ${due} is expected`);
  }

  const widest = [...left.values()].reduce((most, gap) => (gap > most ? gap : -gap > most ? -gap : most), 0n);
  const error = Rational.of(widest, denominator * coefficients.denominator).toNumber();
  const covered = Rational.of(sum, coefficients.denominator);
  const exact = widest === 0n && covered.equals(1);
  if (!Rational.ONE.equals(result.total)) problems.push(`the total is ${result.total}, and must be 1`);
  if (covered.compare(1) > 0 || !covered.equals(result.covered ?? 1))
    problems.push(`the coefficients add up to ${covered}, which is not what the result says`);
  if (result.exact !== exact)
    problems.push(
      exact ? "the result is exact, but says it is not" : `the result says it is exact, but its error is ${error}`,
    );
  else if (!(Math.abs(result.error - error) <= ERROR_LEEWAY * error + Number.MIN_VALUE))
    problems.push(`the result says its error is ${quote(result.error)}, but it is ${error}`);
  const { tolerance } = options;
  if (tolerance !== undefined && (error > tolerance || covered.add(tolerance).compare(1) < 0))
    problems.push(`the tolerance is not met: the error is ${error}`);
  return { valid: problems.length === 0, exact, error, problems };
}

type Amount = [row: number, column: number, amount: bigint];

/** The sum of each set that has a quota, by its name in a message. */
function tally(amounts: readonly Amount[], { rowGroups, columnGroups }: AllocationClaim): Map<string, bigint> {
  const sums = new Map<string, bigint>();
  for (const [row, column, amount] of amounts) {
    const [inRow, inColumn] = [`row ${row + 1}`, `column ${column + 1}`];
    const sets = [`the cell in ${inRow}, ${inColumn}`, inRow, inColumn, "the whole table"];
    if ((rowGroups?.[row] ?? null) !== null) sets.push(`the group ${JSON.stringify(rowGroups?.[row])} in ${inColumn}`);
    if ((columnGroups?.[column] ?? null) !== null)
      sets.push(`the group ${JSON.stringify(columnGroups?.[column])} in ${inRow}`);
    for (const set of sets) sums.set(set, (sums.get(set) ?? 0n) + amount);
  }
  return sums;
}
