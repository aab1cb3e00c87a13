/** A way to choose the matching of each term. */
export interface DecompositionStrategy {
  readonly name: string;
}
