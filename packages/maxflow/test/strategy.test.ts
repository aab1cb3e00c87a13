import { StrategyError } from "@bvn/graph";
import { expect, test } from "vitest";
import { dinic, type Flow, type FlowSolver, type FlowStrategy, gomoryHuTree, maxFlow, pushRelabel } from "../src/index";
import { checkFlowStrategy } from "../src/testing";

const wrapping = (wrap: (solver: FlowSolver) => FlowSolver["maxFlow"]): FlowStrategy => ({
  name: "faulty",
  createSolver: (graph, directed) => ({ maxFlow: wrap(dinic.createSolver(graph, directed)) }),
});
const changing = (change: (flow: Flow) => Partial<Flow>) =>
  wrapping((solver) => (...question) => {
    const flow = solver.maxFlow(...question);
    return { ...flow, ...change(flow) };
  });
const zeros = ({ flows }: Flow) => (Array.isArray(flows) ? flows.map(() => 0n) : flows.map(() => 0));

test.each([dinic, pushRelabel])("$name conforms", (strategy) => {
  expect(() => checkFlowStrategy(strategy)).not.toThrow();
});

const wrongAnswers: [RegExp, FlowStrategy][] = [
  [/value is \d+, not/, changing(({ value }) => ({ value: value + 1n }))],
  [/not a bigint/, changing(({ value }) => ({ value: Number(value) as never }))],
  [/does not fill its cut/, changing((flow) => ({ value: 0n, flows: zeros(flow) }))],
  [/within its capacity/, changing(({ flows }) => ({ flows: flows.map((each) => each + each) }))],
  [/not an array like/, changing(() => ({ flows: [] }))],
  [/no entry for each vertex/, changing(() => ({ side: null }))],
  [/does not part/, changing(({ side }) => ({ side: side?.fill(1) }))],
];

test.each(wrongAnswers)("a wrong answer fails the check and the plain functions: %s", (message, strategy) => {
  const arcs = [["s", "t", 1]] as const;
  expect(() => checkFlowStrategy(strategy)).toThrow(/"faulty" is wrong.*\nFailing case: /);
  expect(() => maxFlow(arcs, "s", "t", { strategy })).toThrow(message);
  expect(() => gomoryHuTree(arcs, { strategy })).toThrow(StrategyError);
});

test("a flow that is lost on the way is caught", () => {
  const strategy = changing(() => ({ flows: Float64Array.of(1, 0) }));
  const path = [0, 1].map((vertex) => [vertex, vertex + 1, 1] as const);
  expect(() => maxFlow(path, 0, 2, { strategy })).toThrow("not conserved at 1");
});

test.each<[RegExp, FlowStrategy]>([
  [
    /above the bound|not null/,
    wrapping((solver) => (capacities, source, sink) => solver.maxFlow(capacities, source, sink)),
  ],
  [/is wrong/, { name: "one way", createSolver: (graph) => dinic.createSolver(graph, true) }],
  [
    /changed an earlier answer/,
    wrapping((solver) => {
      let last: Flow | undefined;
      return (...question) => {
        last?.side?.fill(0);
        last = solver.maxFlow(...question);
        return last;
      };
    }),
  ],
  [
    /changed the capacities/,
    wrapping((solver) => (capacities, ...rest) => {
      if (!Array.isArray(capacities)) capacities.fill(0);
      return solver.maxFlow(capacities, ...rest);
    }),
  ],
  [/threw TypeError/, wrapping(() => undefined as never)],
  [/must have a name/, {} as never],
])("a subtler fault fails the check: %s", (message, strategy) => {
  expect(() => checkFlowStrategy(strategy)).toThrow(StrategyError);
  expect(() => checkFlowStrategy(strategy)).toThrow(message);
});
