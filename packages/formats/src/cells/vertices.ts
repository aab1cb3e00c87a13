import type { Label } from "@bvn/graph";
import { overLimit } from "../error";
import { LIMITS } from "../limits";
import { countOf } from "../words";

/** Collects the vertices of a graph, keeping one copy of each label however often it is written. */
export class Vertices {
  readonly labels: Label[] = [];
  private readonly bySpelling: Map<Label, Label> = new Map();

  has(label: Label): boolean {
    return this.bySpelling.has(label) || this.bySpelling.has(composed(label));
  }

  add(spelling: Label): Label {
    const known = this.bySpelling.get(spelling);
    if (known !== undefined) return known;
    const label = composed(spelling);
    if (!this.bySpelling.has(label)) {
      if (this.labels.push(label) > LIMITS.vertices) throw overLimit(LIMITS.vertices, "vertex");
      this.bySpelling.set(label, label);
    }
    this.bySpelling.set(spelling, label);
    return label;
  }
}

/** A declared size costs nothing to write, so no more vertices without an edge than this are listed. */
const MOST_ISOLATED = 100_000;

/**
 * The vertices to keep, of those numbered from 0 up to `count`, given those that have an edge. Of very many others,
 * one or two stay, so that the count is as odd or even as it was and no perfect matching appears.
 */
export function keptVertices(count: number, used: ReadonlySet<number>, notes: string[]): number[] {
  const isolated = count - used.size;
  if (isolated <= MOST_ISOLATED) return Array.from({ length: count }, (_, vertex) => vertex);
  const kept = [...used];
  const spare = 2 - (isolated % 2);
  for (let vertex = 0; kept.length < used.size + spare; vertex++) if (!used.has(vertex)) kept.push(vertex);
  notes.push(`${countOf(isolated, "vertex")} have no edge, and all but ${spare} of them were left out`);
  return kept.sort((left, right) => left - right);
}

/** An accent may be stored with its letter or after it. Both look the same, and so name the same vertex. */
function composed(label: Label): Label {
  return typeof label === "string" ? label.normalize("NFC") : label;
}

/** Two labels that differ only in letter case, accents, width or punctuation, and so may be one vertex mistyped. */
export function findLookalikes(labels: readonly Label[]): [Label, Label] | undefined {
  const byLetters = new Map<string, Label>();
  for (const label of labels) {
    if (!/\p{L}/u.test(String(label))) continue;
    // Punctuation after a digit counts, or r1_12 would be r11_2.
    const letters = String(label)
      .normalize("NFKD")
      .toLowerCase()
      .replace(/(?<!\d)[^\p{L}\p{N}]/gu, "");
    const twin = byLetters.get(letters);
    if (twin !== undefined) return [twin, label];
    byLetters.set(letters, label);
  }
  return undefined;
}
