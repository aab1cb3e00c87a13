/** What the readers accept. Input past a limit is a `FormatError` with the code `"limit"`. */
export const LIMITS = {
  /** The size of an input, after unpacking. */
  inputBytes: 268_435_456,
  /** The size of a stored result, after unpacking. */
  resultBytes: 2_147_483_648,
  /** The vertices of a graph, or the order of a matrix. */
  vertices: 5_000_000,
  /** The edges of a graph, or the stored entries of a matrix. */
  edges: 10_000_000,
  /** The cells of a table, or the values in a JSON input. */
  cells: 50_000_000,
  /** The cells in one row of a table. */
  columns: 100_000,
  /** The length of one number. */
  digits: 2_000,
  /** The size of an exponent, of either sign. */
  exponent: 1_000,
  /** The length of the common denominator of all fractions. */
  denominatorDigits: 10_000,
  /** The depth of brackets in JSON. */
  nesting: 100,
} as const;
