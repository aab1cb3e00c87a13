// One bottleneck matching after another. The bottleneck never rises, so the threshold only falls, and only when a
// stuck tree, a Hall violator, proves it too high. A term costs what it changes, and no pass over the edges.
// Lowering the threshold by violators follows Panagiotas, Pichon, Singh and Uçar, "Engineering fast algorithms for the
// bottleneck matching problem" (2023).
import { type Amount, quotient, TWO, toAmount } from "@bvn/internal/double";
import { range } from "../../model/integers";
import type { Problem } from "../../model/problem";
import { AlternatingForest, FREE } from "./forest";
import { ThresholdGraph } from "./threshold-graph.kernel";

const NONE = -1;
const UNLIMITED = 2 ** 29;
/** A vertex that finds no free neighbour searches this many vertices alone, before all search together. */
const SHORT_SEARCH = 16;
/** When a round of all trees leaves more than this share free, one tree is grown to its end. */
const SLOW_PROGRESS = 0.75;
/** Vertices with no more edges than this choose first, as they have least choice. */
const FEW_EDGES = 2;
/** An edge that would bear another step ranks as one this part above the threshold. */
const NEUTRAL_PART: Amount = toAmount(4);

export class BottleneckSearch {
  private readonly graph: ThresholdGraph;
  private readonly forest: AlternatingForest;
  private readonly ends: Int32Array;
  /** Begins with the free vertices. Some of them may have been matched since. */
  private readonly free: Int32Array;
  private freeCount: number;
  /** Whether near ties have taken the threshold below the bottleneck, so that a step must be measured. */
  private hasUndershot: boolean = false;

  constructor({ graph, weights, degree, noise = 0n }: Problem) {
    this.graph = new ThresholdGraph(graph, weights, toAmount(degree), toAmount(noise));
    this.forest = new AlternatingForest(graph, this.graph.admitted);
    this.ends = graph.ends;
    this.free = range(graph.vertexCount);
    this.freeCount = graph.vertexCount;
  }

  /** Takes away the widest step of at most `degree`, if a perfect matching is left. */
  next(degree: bigint): { matching: Int32Array; step: bigint } | undefined {
    this.graph.lowerTo(toAmount(degree));
    if (!this.matchAll()) return undefined;
    this.hasUndershot = this.graph.admitNearTies() || this.hasUndershot;
    this.emptyMore();
    const matching = this.forest.matching.slice();
    const { weights, threshold } = this.graph;
    let step = this.hasUndershot ? toAmount(degree) : threshold;
    if (this.hasUndershot) for (const edge of matching) if (weights[edge] < step) step = weights[edge];
    this.subtract(step);
    return { matching, step: BigInt(step) };
  }

  private matchAll(): boolean {
    const { graph, forest, free } = this;
    for (let at = 0; at < this.freeCount; at++) if (graph.admitted.degree(free[at]) === 0) graph.lowerToReach(free[at]);
    for (let edges = 1; edges <= FEW_EDGES; edges++) this.matchGreedily(edges);
    this.matchGreedily(UNLIMITED);
    while (this.freeCount > 0) {
      const before = this.freeCount;
      const side = forest.growAll(free, before);
      this.dropMatched();
      if (this.freeCount <= SLOW_PROGRESS * before) continue;
      const root = free.subarray(0, this.freeCount).find((vertex) => forest.sides[vertex] === side) ?? free[0];
      if (!this.search(root, UNLIMITED)) return false;
      this.dropMatched();
    }
    return true;
  }

  /** Each free vertex takes the edge that the step leaves least of, or else one that it leaves enough of for another. */
  private matchGreedily(mostEdges: number): void {
    const { graph, forest, free } = this;
    const { first, end, neighbours, arcs } = graph.admitted;
    const { weights } = graph;
    const { mates } = forest;
    for (let at = 0; at < this.freeCount; at++) {
      const vertex = free[at];
      if (end[vertex] - first[vertex] > mostEdges || mates[vertex] !== FREE) continue;
      const { threshold } = graph;
      const neutral = threshold + quotient(threshold, NEUTRAL_PART);
      let best = NONE;
      let bestRank = TWO * threshold;
      for (let slot = first[vertex]; slot < end[vertex]; slot++) {
        if (mates[neighbours[slot]] !== FREE) continue;
        const weight = weights[arcs[slot] >> 1];
        const rank = weight >= TWO * threshold ? neutral : weight;
        if (rank >= bestRank) continue;
        bestRank = rank;
        best = slot;
      }
      if (best === NONE) this.search(vertex, SHORT_SEARCH);
      else forest.match(arcs[best]);
    }
    this.dropMatched();
  }

  /** Grows one tree, and lowers the threshold whenever it is stuck. False if no edge is left to help it. */
  private search(root: number, budget: number): boolean {
    const { graph, forest, ends } = this;
    forest.clear();
    forest.plant(root);
    while (forest.growOne(root, budget)) {
      const count = graph.lowerOneLevel();
      if (count === 0) return false;
      for (let at = 0; at < 2 * count && forest.mates[root] === FREE; at++) {
        const vertex = ends[2 * graph.newcomers[at >> 1] + (at & 1)];
        if (forest.roots[vertex] === root) forest.scan(vertex);
      }
    }
    return true;
  }

  /** Where many edges tie at the threshold, they are likely one term's. This matches them all, and mends the rest. */
  private emptyMore(): void {
    const { graph, forest, ends, free } = this;
    const { mates, matching, isPinned } = forest;
    const ties = graph.ties();
    if (ties.length < 2 || ties.every((edge) => matching[ends[2 * edge]] === edge)) return;
    forest.clear();
    const pin = (edge: number, value: number): void => {
      isPinned[ends[2 * edge]] = isPinned[ends[2 * edge + 1]] = value;
    };
    for (const edge of ties) if (matching[ends[2 * edge]] === edge) pin(edge, 1);
    for (const edge of ties) {
      if (isPinned[ends[2 * edge]] || isPinned[ends[2 * edge + 1]]) continue;
      for (let arc = 2 * edge; arc <= 2 * edge + 1; arc++) {
        const mate = mates[ends[arc]];
        if (mate === FREE || mate === ends[arc]) continue;
        mates[mate] = mates[ends[arc]] = FREE;
        free[this.freeCount++] = mate;
      }
      forest.match(2 * edge);
      pin(edge, 1);
    }
    this.dropMatched();
    for (let before = UNLIMITED; this.freeCount > 0 && this.freeCount < before; this.dropMatched()) {
      before = this.freeCount;
      forest.growAll(free, before);
    }
    for (const edge of ties) pin(edge, 0);
    this.matchAll();
  }

  private dropMatched(): void {
    const { free } = this;
    const { mates } = this.forest;
    let count = 0;
    for (let at = 0; at < this.freeCount; at++) if (mates[free[at]] === FREE) free[count++] = free[at];
    this.freeCount = count;
  }

  /** An edge stays matched only if it bears two more steps. Others may find a better use. */
  private subtract(step: Amount): void {
    const { graph, forest, free } = this;
    const { mates, matching } = forest;
    forest.clear();
    const enough = TWO * graph.threshold;
    let count = 0;
    for (let vertex = 0; vertex < matching.length; vertex++) {
      const mate = mates[vertex];
      if (mate < vertex || graph.subtractFrom(matching[vertex], step) >= enough) continue;
      mates[vertex] = mates[mate] = FREE;
      free[count++] = vertex;
      if (mate !== vertex) free[count++] = mate;
    }
    this.freeCount = count;
  }
}
