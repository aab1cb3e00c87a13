// The packages' own tests try many faults from inside. These go through the built packages, as a contributor would,
// and put each fault to both the check and `decompose`.
import { decompose, StrategyError, verify } from "@bvn/decompose";
import { checkDecompositionStrategy } from "@bvn/decompose/testing";
import { blossom } from "@bvn/matching";
import { checkMatchingStrategy } from "@bvn/matching/testing";
import { dinic } from "@bvn/maxflow";
import { checkFlowStrategy } from "@bvn/maxflow/testing";
import { padbergRao, rizzi } from "@bvn/oddcut";
import { checkOddCutStrategy } from "@bvn/oddcut/testing";
import { describe, expect, test } from "vitest";
import { heavyEdges } from "../heavy-edges.js";

const petersen = "01 12 23 34 40 05 16 27 38 49 57 79 96 68 85".split(" ").map(([u, v]) => [u, v, 1] as const);

/** The strategy, with each answer of its solver's one method passed through `change`. */
const changing = (strategy, method) => (change) => ({
  name: "changed",
  createSolver(...problem) {
    const solver = strategy.createSolver(...problem);
    return { [method]: (...question) => change(solver[method](...question)) };
  },
});

const flowFaults = [
  (flow) => ({ ...flow, value: flow.value + 1n }),
  (flow) => ({ ...flow, side: null }),
  () => undefined,
];

describe.each([
  {
    kind: "decomposition",
    check: checkDecompositionStrategy,
    create: (change) => ({
      name: "changed",
      createChooser(remainder) {
        const choose = heavyEdges.createChooser(remainder);
        return () => change(choose());
      },
    }),
    plug: (strategy) => ({ strategy }),
    faults: [(matching) => matching?.reverse() ?? null],
  },
  {
    kind: "matching",
    check: checkMatchingStrategy,
    create: changing(blossom, "perfectMatching"),
    plug: (matching) => ({ matching }),
    faults: [(matching) => matching?.reverse() ?? null],
  },
  {
    kind: "odd-cut",
    check: checkOddCutStrategy,
    create: changing(rizzi, "cutsBelow"),
    plug: (oddCut) => ({ oddCut }),
    faults: [(sides) => sides.map((side) => side.subarray(2))],
  },
  ...[padbergRao, rizzi].map((oddCut) => ({
    kind: `${oddCut.name} flow`,
    check: checkFlowStrategy,
    create: changing(dinic, "maxFlow"),
    plug: (flow) => ({ oddCut: oddCut.withFlow(flow) }),
    faults: flowFaults,
  })),
])("a $kind strategy from outside the packages", ({ check, create, plug, faults }) => {
  test("plugs into decompose", () => {
    const result = decompose(petersen, plug(create((answer) => answer)));
    expect(verify(petersen, result)).toMatchObject({ valid: true, exact: true });
  });

  test.each(faults.map(create))("with fault %# fails its check, and makes decompose throw", (strategy) => {
    expect(() => check(strategy)).toThrow(StrategyError);
    expect(() => decompose(petersen, plug(strategy))).toThrow(StrategyError);
  });
});
