import type { Context } from "../model/context";
import type { Problem, Step } from "../model/problem";
import { peel } from "../peel/peel";
import { anyMatching, bottleneck, widest } from "./built-in";

/** The steps of the strategy that the options name, each once it is final. For `sparse`, those that it starts from. */
export function stepsOf(problem: Problem, context: Context): Iterable<Step> {
  const { strategy = "widest" } = context.options;
  const builtIn = { any: anyMatching, bottleneck, widest, sparse: widest };
  return peel(problem, typeof strategy === "string" ? builtIn[strategy] : strategy, context);
}
