import type { Place } from "../error";

// These are made apart from the readers, so that an input holds on to its line numbers and not to the file's text.

/** Places for items that stand one to a line. */
export function placesOnLines(lines: ArrayLike<number>): (position: number) => Place {
  return (position) => ({ line: lines[position] });
}

/** Places for items that may share a line, as they do in JSON. */
export function numberedPlaces(lines: ArrayLike<number>, noun: string): (position: number) => Place {
  return (position) => ({ line: lines[position], within: `${noun} ${position + 1}` });
}

/** Places for the entries of a matrix that is written out row by row. */
export function placesInRows(
  rowLines: ArrayLike<number>,
  entries: readonly (readonly [row: number, column: number, value: unknown])[],
): (position: number) => Place {
  return (position) => placeInRows(rowLines, entries[position]?.[0] ?? 0, entries[position]?.[1] ?? 0);
}

/** The place of one entry of a matrix that is written out row by row. */
export function placeInRows(rowLines: ArrayLike<number>, row: number, column: number): Place {
  return { line: rowLines[row], within: `row ${row + 1}, column ${column + 1}` };
}

/** Places for items that were picked from others. `origins` holds their old positions. */
export function placesFrom(
  placeOf: (position: number) => Place,
  origins: ArrayLike<number>,
): (position: number) => Place {
  return (position) => placeOf(origins[position]);
}
