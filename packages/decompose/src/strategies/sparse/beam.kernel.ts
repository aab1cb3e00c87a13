// Beam search: of the positions with the same number of terms, only the most promising few are taken further.
// A search of width w solves O(w) matching problems for each term.
import type { Amount } from "@bvn/internal/double";
import type { MeteredSolvers } from "./metered-solvers.kernel";
import { nextTerms, type Proposer, revise } from "./moves.kernel";
import { afterTerm, type Position } from "./position.kernel";
import { roughly, WeightHistogram } from "./weight-histogram.kernel";

/** A view of what makes a decomposition short. */
export interface Scoring {
  readonly propose: Proposer;
  /** How much a lower degree counts, on a logarithmic scale, beside a shorter description. */
  haste(vertexCount: number): number;
  readonly revises: boolean;
}

const COMMON_PROPOSALS = 3;
const WIDE_PROPOSALS = 4;
/** Fitted on random matrices: a small one gains more from coincidences than from large terms, a large one much less. */
const HASTE_ORDER = 7;
const HASTE_POWER = 5;

/** For a sum of few matchings, whose coefficients show as common weights. */
export const RECOVERING: Scoring = {
  propose(feasible, histogram) {
    const byCount = [...feasible].sort((a, b) => histogram.countOf(b) - histogram.countOf(a));
    return [...new Set([...byCount.slice(0, COMMON_PROPOSALS), feasible[0]])];
  },
  haste: () => 0,
  revises: true,
};

/** For weights without structure, where a term should be large and empty several edges by coincidence. */
export const GREEDY: Scoring = {
  propose: (feasible) => feasible.slice(0, WIDE_PROPOSALS),
  haste: (vertexCount) => (vertexCount / HASTE_ORDER) ** HASTE_POWER,
  revises: false,
};

export interface Goal {
  /** A position is finished once its degree is down to this. */
  readonly degree: Amount;
  readonly mostTerms: number;
}

interface Node {
  readonly position: Position;
  /** No matching can take more than this. */
  readonly ceiling: Amount;
  readonly score: number;
}

/** Terms are revised each time that the edges left fall to this share. */
const REVISION_INTERVAL = 0.65;
const MOST_REVISIONS = 3;

/** Returns a finished position, or else the most promising one when terms, budget or whole coefficients run out. */
export function beamSearch(
  solvers: MeteredSolvers,
  start: Position,
  goal: Goal,
  scoring: Scoring,
  width: number,
): Position {
  const { graph, budget, pool } = solvers;
  const haste = scoring.haste(graph.vertexCount);
  let beam: Node[] = [{ position: start, ceiling: start.degree, score: 0 }];
  let edgesAtRevision = graph.edgeCount;

  while (beam[0].position.terms.length < goal.mostTerms) {
    const { edgeCount } = new WeightHistogram(beam[0].position.weights);
    if (scoring.revises && edgeCount <= REVISION_INTERVAL * edgesAtRevision) {
      edgesAtRevision = edgeCount;
      beam = beam.map((node) => revised(solvers, node));
    }

    const children: Node[] = [];
    for (const parent of beam) {
      if (budget.isOver()) return beam[0].position;
      const { terms, widest } = nextTerms(solvers, parent.position, parent.ceiling, scoring.propose);
      for (const term of terms) {
        const position = afterTerm(graph, parent.position, term);
        if (position.degree <= goal.degree) return position;
        budget.charge(graph.edgeCount / 2);
        const score =
          new WeightHistogram(position.weights).descriptionLength() + haste * Math.log(roughly(position.degree));
        children.push({ position, ceiling: widest, score });
      }
    }

    const cutsBefore = pool.length;
    const survivors = bestOf(solvers, children, width);
    // If unknown cuts ruled out every child, the same parents choose again with those cuts known.
    if (survivors.length > 0) beam = survivors;
    else if (pool.length === cutsBefore) break;
  }
  return beam[0].position;
}

function revised(solvers: MeteredSolvers, node: Node): Node {
  let { position } = node;
  for (let revision = 0; revision < MOST_REVISIONS; revision++) {
    const next = revise(solvers, position);
    if (next === position) break;
    position = next;
  }
  return position === node.position ? node : { ...node, position, ceiling: position.degree };
}

/** The best decomposable nodes. Equal scores nearly always mean the same terms in another order, so one is kept. */
function bestOf(solvers: MeteredSolvers, nodes: Node[], count: number): Node[] {
  const best: Node[] = [];
  for (const node of nodes.sort((a, b) => a.score - b.score)) {
    if (best.length === count || solvers.budget.isInterrupted) break;
    if (node.score !== best.at(-1)?.score && solvers.isDecomposable(node.position)) best.push(node);
  }
  return best;
}
