// Solves on a core of promising edges, prices the others against its dual, and adds those that fail, until none does
// (Cook and Rohe, "Computing minimum-weight perfect matchings", 1999). Floats go round this loop on a grid, in doubles.
// Only the last core is read exactly, and an edge outside it counts as priced only if rounding cannot change its sign.
import type { Amounts } from "@bvn/graph";
import { BlossomSolver, type Dual } from "../solver";
import { NONE, properEdges } from "../subgraph";
import { COST_SCALE } from "../weighted/costs.kernel";
import type { Costs, ExactCosts } from "./costs";
import { RoughDual } from "./rough-dual";

/** A graph with no more edges to a vertex than this is its own core. */
const SPARSE = 16;
/** Each vertex brings this many edges to the first core, and this many more after each pricing. */
const FIRST_EDGES = 5;
const MORE_EDGES = 3;
/** A core with more edges to a vertex than the first of these sheds its dearest, down to the second. */
const [CROWDED, SHED_TO] = [12, 7];
/** An edge that is shed may come back, so only so many rounds may shed any. */
const MOST_SHEDDINGS = 40;
const GRID = 2 ** 44;
/** Far more than rounding can add to a reduced cost, as a share of the sizes that go into it. */
const DOUBT = 2 ** -46;

export interface Solved extends Pick<ExactCosts, "denominator" | "bonus"> {
  /** Each vertex's edge. A free loop has a number past the edges. */
  readonly matching: Int32Array;
  readonly dual: Dual;
}

/** A cheapest perfect matching, in which each vertex has a loop that costs nothing if `hasLoops`; or nothing. */
export function solveByPricing(
  vertexCount: number,
  ends: Int32Array,
  costs: Costs,
  hasLoops: boolean,
): Solved | undefined {
  const edges = properEdges(ends);
  const { rough, isExact } = costs;
  const solveExactly = (core: Int32Array): (Solved & ExactCosts) | undefined => {
    const exact = costs.exactOf(core);
    const solved = solveCore(vertexCount, ends, core, exact.costs, hasLoops);
    return solved && { ...solved, ...exact };
  };
  if (!rough || edges.length <= SPARSE * vertexCount) return solveExactly(edges);

  const core = new Core(vertexCount, ends, edges, rough);
  core.addFailing(undefined, Number.POSITIVE_INFINITY, FIRST_EDGES);
  if (!hasLoops && !core.addPerfectMatching()) return undefined;
  const cell = costs.largest / GRID || 1;
  while (!isExact) {
    const listed = core.list();
    const onGrid = new Float64Array(listed.length).map((_, at) => Math.round(rough[listed[at]] / cell));
    const solved = solveCore(vertexCount, ends, listed, onGrid, hasLoops);
    if (!solved || !core.addFailing(new RoughDual(solved.dual, COST_SCALE / cell), -2 * cell, MORE_EDGES)) break;
  }
  for (;;) {
    const solved = solveExactly(core.list());
    if (!solved) return undefined;
    // Exact costs are priced in the solver's own units, in which doubles hold every sum unless big integers took over.
    const isSure = isExact && typeof solved.dual.potentials[0] === "number";
    const dual = new RoughDual(solved.dual, COST_SCALE * solved.perRough);
    const limit = isSure ? 0 : DOUBT * (dual.largest + costs.largest);
    if (!core.addFailing(dual, limit, isSure ? MORE_EDGES : Number.POSITIVE_INFINITY)) return solved;
  }
}

function solveCore(
  vertexCount: number,
  ends: Int32Array,
  core: Int32Array,
  costs: Amounts,
  hasLoops: boolean,
): Pick<Solved, "matching" | "dual"> | undefined {
  const count = core.length + (hasLoops ? vertexCount : 0);
  const coreEnds = new Int32Array(2 * count);
  const all = new Int32Array(count);
  for (let edge = 0; edge < count; edge++) {
    all[edge] = edge;
    coreEnds[2 * edge] = edge < core.length ? ends[2 * core[edge]] : edge - core.length;
    coreEnds[2 * edge + 1] = edge < core.length ? ends[2 * core[edge] + 1] : edge - core.length;
  }
  const padded = Array.isArray(costs)
    ? costs.concat(new Array<bigint>(count - core.length).fill(0n))
    : new Float64Array(count);
  if (padded instanceof Float64Array) padded.set(costs as Float64Array);
  const solver = new BlossomSolver(vertexCount, coreEnds);
  if (!solver.makePerfect(all)) return undefined;
  const dual = solver.makeCheapest(all, padded).readDual();
  return { matching: solver.matching().map((edge) => (edge < core.length ? core[edge] : ends.length)), dual };
}

class Core {
  private members: number[] = [];
  private sheddings: number = 0;
  private readonly isMember: Uint8Array;

  constructor(
    private readonly vertexCount: number,
    private readonly ends: Int32Array,
    private readonly edges: Int32Array,
    private readonly rough: Float64Array,
  ) {
    this.isMember = new Uint8Array(rough.length);
  }

  list(): Int32Array {
    return Int32Array.from(this.members);
  }

  /** Adds, of the edges whose reduced cost is below `limit`, the `most` cheapest at each vertex. Says whether there were any. */
  addFailing(dual: RoughDual | undefined, limit: number, most: number): boolean {
    const { ends, edges, rough, isMember, vertexCount } = this;
    const before = this.members.length;
    const potentials = dual?.potentials ?? new Float64Array(vertexCount);
    const room = Number.isFinite(most) ? most : 0;
    // Each vertex's choices, the dearest first.
    const chosen = new Int32Array(room * vertexCount).fill(NONE);
    const prices = new Float64Array(room * vertexCount).fill(limit);
    const offer = (vertex: number, edge: number, price: number): void => {
      let at = room * vertex;
      for (; at + 1 < room * (vertex + 1) && price < prices[at + 1]; at++) {
        prices[at] = prices[at + 1];
        chosen[at] = chosen[at + 1];
      }
      prices[at] = price;
      chosen[at] = edge;
    };
    for (let at = 0; at < edges.length; at++) {
      const edge = edges[at];
      const tail = ends[2 * edge];
      const head = ends[2 * edge + 1];
      let price = rough[edge] - potentials[tail] - potentials[head];
      if (price >= limit || isMember[edge]) continue;
      if (dual) price += dual.sharedDual(tail, head);
      if (room === 0) {
        if (price < limit) this.add(edge);
        continue;
      }
      if (price < prices[room * tail]) offer(tail, edge, price);
      if (price < prices[room * head]) offer(head, edge, price);
    }
    for (const edge of chosen) if (edge !== NONE) this.add(edge);
    if (this.members.length === before) return false;
    if (dual && room > 0) this.shed(dual, -limit);
    return true;
  }

  /** Tight edges stay, whose reduced cost is within `slack` of zero, and so the matching does. */
  private shed(dual: RoughDual, slack: number): void {
    const { members, ends, rough, vertexCount } = this;
    if (members.length <= CROWDED * vertexCount || this.sheddings++ >= MOST_SHEDDINGS) return;
    const prices = Float64Array.from(members, (edge) => {
      const [tail, head] = [ends[2 * edge], ends[2 * edge + 1]];
      return rough[edge] - dual.potentials[tail] - dual.potentials[head] + dual.sharedDual(tail, head);
    });
    const dearest = Math.max(slack, prices.slice().sort()[SHED_TO * vertexCount]);
    for (const [at, edge] of members.entries()) if (prices[at] > dearest) this.isMember[edge] = 0;
    this.members = members.filter((edge) => this.isMember[edge]);
  }

  /** Makes sure that the core has a perfect matching, if the graph has. */
  addPerfectMatching(): boolean {
    const listed = this.list();
    const coreEnds = new Int32Array(2 * listed.length).map((_, arc) => this.ends[2 * listed[arc >> 1] + (arc & 1)]);
    if (new BlossomSolver(this.vertexCount, coreEnds).makePerfect(listed.map((_, at) => at))) return true;
    const solver = new BlossomSolver(this.vertexCount, this.ends);
    solver.makeMaximum(listed);
    if (!solver.makePerfect(this.edges)) return false;
    for (const edge of solver.matching()) this.add(edge);
    return true;
  }

  private add(edge: number): void {
    if (!this.isMember[edge]) this.members.push(edge);
    this.isMember[edge] = 1;
  }
}
