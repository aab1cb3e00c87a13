import type { Context } from "../model/context";
import type { Problem, Step } from "../model/problem";
import { peel } from "../peel/peel";
import { peelBipartite } from "./bipartite/peel-bipartite";
import { anyMatching, bottleneck, widest } from "./built-in";

const MOST_EDGES_FOR_TIES = 20_000;

/** Small whole weights tie often. The general loop breaks ties exactly, which saves about one term in twenty. */
function areTiesWorthSolving({ rounded, noise, weights }: Problem): boolean {
  return !rounded && noise === undefined && weights instanceof Float64Array && weights.length <= MOST_EDGES_FOR_TIES;
}

/** The steps of the strategy that the options name, each once it is final. For `sparse`, those that it starts from. */
export function stepsOf(problem: Problem, context: Context): Iterable<Step> {
  const { strategy = "widest", matching } = context.options;
  if (typeof strategy !== "string") return peel(problem, strategy, context);
  if (problem.bipartite && strategy !== "any" && !matching && !areTiesWorthSolving(problem))
    return peelBipartite(problem, context);
  return peel(problem, { any: anyMatching, bottleneck, widest, sparse: widest }[strategy], context);
}
