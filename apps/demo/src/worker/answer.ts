import { sample } from "@bvn/decompose";
import { formatLabel, type InputFile, pairsOf, type Result, writeResult } from "@bvn/formats";
import { Rational } from "@bvn/rational";
import type { DownloadFormat, Slice, Step, TermRow } from "../protocol";
import type { Network } from "./network";
import { abridged, clipped, type Speller, spellerFor } from "./spell";
import { Story } from "./story";

const PAIRS_IN_A_PREVIEW = 6;

/** A result, which stays in the worker. The page asks for the little of it that is on screen. */
export class Answer {
  private readonly result: Result;
  private readonly spell: Speller;
  private readonly story?: Story;

  constructor(
    private readonly input: InputFile,
    result: Result,
    network?: Network,
  ) {
    const names = input.kind === "matrix" && { rowNames: input.rowNames, columnNames: input.columnNames };
    this.result = { ...result, ...names };
    this.spell = spellerFor(input);
    this.story = network && new Story(network, result, this.spell);
  }

  terms(from: number, to: number): Slice<TermRow> {
    const { terms, total } = this.result;
    let largest = Rational.ZERO;
    for (const { coefficient } of terms) if (coefficient.compare(largest) > 0) largest = coefficient;
    const items = terms.slice(from, to).map(({ coefficient }, offset) => ({
      coefficient: this.spell(coefficient),
      share: percentage(coefficient.divide(total).toNumber()),
      length: coefficient.divide(largest).toNumber(),
      preview: abridged(this.pairsIn(from + offset), PAIRS_IN_A_PREVIEW) || "no pairs",
    }));
    return { items, count: terms.length };
  }

  pairs(term: number, from: number, to: number): Slice<string> {
    const pairs = this.pairsIn(term);
    return { items: pairs.slice(from, to), count: pairs.length };
  }

  step(stop: number): Step {
    return this.story?.at(stop) ?? { remarks: [] };
  }

  /** The index of a term, drawn by its coefficient. */
  draw(): number {
    const terms = this.result.terms.map(({ coefficient }, index) => ({ coefficient, index }));
    return sample({ terms }, () => crypto.getRandomValues(new Uint32Array(1))[0] / 2 ** 32).index;
  }

  write(format: DownloadFormat): Iterable<string> {
    return writeResult(this.result, { format, input: this.input });
  }

  private pairsIn(term: number): string[] {
    const joint = this.result.kind === "permutation" ? "→" : "–";
    return pairsOf(this.result, this.result.terms[term]).map((pair) =>
      pair.map((label) => clipped(formatLabel(label, "text"))).join(joint),
    );
  }
}

function percentage(share: number): string {
  return share < 0.0005 ? "<0.1%" : `${Number((100 * share).toFixed(1))}%`;
}
