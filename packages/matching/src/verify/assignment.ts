// Weak duality for assignments, on big integers. It shares no code with the solvers.
import { readTable, scaleWeights, type TableInput } from "@bvn/graph";
import { Rational, type RationalLike } from "@bvn/rational";
import type { Assignment } from "../assignment/assign";
import { asIndex, type Claimed, fieldOf, fractionOf, integerOf, listOf } from "./claims";
import { judge, reject, type Verdict } from "./verdict";

/** Whether `result` is an assignment of `input`, and its duals prove that none is larger, and none as large is better. */
export function verifyAssignment(
  input: TableInput<RationalLike | null>,
  result: Claimed<Omit<Assignment, "rows">>,
): Verdict {
  const { rows, columns, count, rowAt, columnAt, valueAt } = readTable(input);
  const isAllowed = (value: unknown): boolean =>
    value !== null && value !== Number.POSITIVE_INFINITY && value !== Number.NEGATIVE_INFINITY;
  const { weights, denominator } = scaleWeights(count, (position) =>
    isAllowed(valueAt(position)) ? (valueAt(position) ?? 0) : 0,
  );
  return judge(() => {
    const chosen = Array.from(listOf(result, "columns"), (column) => asIndex(column, -1, columns, "a column"));
    const taken = chosen.filter((column) => column >= 0);
    if (chosen.length !== rows || new Set(taken).size < taken.length)
      reject("the columns are not one for each row, and none twice");
    const certificate = fieldOf(result, "certificate");
    // With the signs turned, the greatest is a least.
    const sign = fieldOf(certificate, "maximize") ? -1n : 1n;
    const [unit, pair] = [integerOf(certificate, "denominator"), sign * integerOf(certificate, "pair")];
    const [ofRows, ofColumns] = ["rows", "columns"].map((side) =>
      Array.from(listOf(certificate, side), (dual) => sign * integerOf({ dual }, "dual")),
    );
    const duals = [...ofRows, ...ofColumns];
    if (unit <= 0n || ofRows.length !== rows || ofColumns.length !== columns)
      reject("the certificate does not fit the table");
    if (duals.some((dual) => dual > 0n)) reject("a dual has the wrong sign");
    let [total, size] = [0n, 0];
    let dearest: bigint | undefined;
    for (let position = 0; position < count; position++) {
      if (!isAllowed(valueAt(position))) continue;
      const [row, column, cost] = [rowAt(position), columnAt(position), sign * BigInt(weights[position])];
      if ((pair + ofRows[row] + ofColumns[column]) * denominator > cost * unit)
        reject(`the duals break the cell in row ${row + 1}, column ${column + 1}`);
      if (dearest === undefined || cost > dearest) dearest = cost;
      if (chosen[row] === column) [total, size] = [total + cost, size + 1];
    }
    if (size !== taken.length) reject("a forbidden cell is chosen");
    const cost = Rational.of(total, denominator);
    if (!cost.multiply(sign).equals(fractionOf(result, "weight")))
      reject(`the chosen cells add up to ${cost.multiply(sign)}`);
    const bound = Rational.of(
      duals.reduce((sum, dual) => sum + dual, pair * BigInt(size)),
      unit,
    );
    if (!bound.equals(cost)) reject(`the duals prove a bound of ${bound.multiply(sign)}, not the weight`);
    // By the duals, one more pair would cost at least `pair` more.
    const mayGrow = size < Math.min(rows, columns) && dearest !== undefined;
    if (
      mayGrow &&
      cost.add(Rational.of(pair, unit)).compare(Rational.of((dearest ?? 0n) * BigInt(size + 1), denominator)) <= 0
    ) {
      reject("the duals do not rule out a larger assignment");
    }
  });
}
