// The growing-sink method for T-cuts below a bound.
//
// Terminals, in random order, send flow to a sink that starts as one root. One that sends the bound cannot be parted
// from the sink by a light cut, so it joins the sink, and later flows get shorter (Hao and Orlin, "A faster algorithm
// for finding the minimum cut in a directed graph", 1994). One that falls short shows a lightest cut, whose inside is
// searched later with the outside contracted. The cuts met are the light edges of a Gomory–Hu tree, so a lightest
// T-cut is among them if any is below the bound (Padberg and Rao, "Odd minimum cut-sets and b-matchings", 1982).
// Known cuts that are tight split the graph first; a light cut is then still found, though maybe not a lightest.
//
// One flow for each terminal of each piece. The k-th usually stays within about n/k vertices of its source.
import type { Graph } from "@bvn/graph";
import { type Amount, type AmountArray, newAmounts, toAmount, ZERO } from "@bvn/internal/double";
import { type Random, seededRandom, shuffle } from "@bvn/internal/random";
import { FoundCuts } from "../found-cuts";
import { isOdd, type Part, restOf, unionOf, type VertexSet } from "../vertex-set";
import { shortenChains } from "./chains.kernel";
import type { KnownCut } from "./known-cuts";
import { Network, type Piece } from "./network.kernel";
import { SinkFlow } from "./sink-flow.kernel";
import { MOST_NODES_TRIED, SmallComponents } from "./small-components.kernel";
import { sizeWhenSplit, TightSplit } from "./tight-split.kernel";

interface Query {
  readonly bound: Amount;
  readonly found: FoundCuts;
  readonly pieces: Piece[];
  readonly random: Random;
}

const NONE = -1;

function hasOddSize(set: number): boolean {
  let isOddSoFar = false;
  for (let rest = set; rest !== 0; rest &= rest - 1) isOddSoFar = !isOddSoFar;
  return isOddSoFar;
}

/** Finds light T-cuts of one graph, reusing its arrays from query to query. */
export class GrowingSink {
  private readonly network: Network;
  private readonly flow: SinkFlow;
  private readonly everything: VertexSet;
  private readonly everyNode: Int32Array;
  private tightSplit: TightSplit | undefined;
  private smallComponents: SmallComponents | undefined;
  /** The largest light side found so far that holds each node, as an index into the sides of its component. */
  private readonly owner: Int32Array;
  /** Each node's number in the piece being made. */
  private readonly renumbered: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly terminals: Uint8Array,
  ) {
    const { mostNodes, mostEdges } = sizeWhenSplit(graph);
    const vertices = Array.from(terminals, (_, vertex) => vertex);
    this.network = new Network(mostNodes, mostEdges);
    this.flow = new SinkFlow(this.network);
    this.everyNode = new Int32Array(mostNodes).map((_, node) => node);
    this.everything = unionOf(this.everyNode.subarray(0, vertices.length), vertices, terminals);
    this.owner = new Int32Array(mostNodes);
    this.renumbered = new Int32Array(mostNodes).fill(NONE);
  }

  cutsBelow(capacities: AmountArray, limit: bigint, known: readonly KnownCut[]): Int32Array[] {
    const { graph, network, terminals } = this;
    const found = new FoundCuts(graph.vertexCount);
    const query: Query = { bound: toAmount(limit), found, pieces: [], random: seededRandom(1) };
    let { parts } = this.load(this.splitAlongKnownCuts(capacities, known, query));
    this.reportLightNodes(parts, graph.vertexCount, query);
    const shortened = shortenChains(network, parts, terminals);
    if (shortened) {
      parts = this.load(shortened).parts;
      this.reportLightNodes(parts, parts.length, query);
    }
    for (const nodes of network.components()) {
      const component = unionOf(nodes, parts, terminals);
      if (component.odd) found.add(component, 0n);
      if (!this.isTrivial(component, 4)) this.search(component, this.chooseRoot(nodes), query);
    }
    for (let piece = query.pieces.pop(); piece !== undefined; piece = query.pieces.pop()) {
      const nodes = this.everyNode.subarray(0, piece.parts.length);
      this.search(unionOf(nodes, this.load(piece).parts, terminals), 0, query);
    }
    return found.list();
  }

  /** Reports the known cuts that are light, and splits the graph along those that are light or tight. */
  private splitAlongKnownCuts(capacities: AmountArray, known: readonly KnownCut[], { bound, found }: Query): Piece {
    const { graph, everything } = this;
    const tight: Int32Array[] = [];
    for (const { side, edges } of known) {
      let value = ZERO;
      for (let index = 0; index < edges.length; index++) value += capacities[edges[index]];
      if (value < bound) found.add(unionOf(side, everything.parts, this.terminals), BigInt(value));
      if (value <= bound) tight.push(side);
    }
    if (tight.length === 0)
      return { parts: everything.parts, edgeCount: graph.edgeCount, ends: graph.ends, capacities };
    this.tightSplit ??= new TightSplit(graph, everything);
    return this.tightSplit.split(tight, capacities);
  }

  /** Reports the terminals, among the first `count` nodes, that are light cuts by themselves. */
  private reportLightNodes(parts: readonly Part[], count: number, { bound, found }: Query): void {
    const { degree } = this.network;
    for (let node = 0; node < count; node++) {
      if (degree[node] >= bound || !this.isTerminal(parts[node])) continue;
      found.add(unionOf(Int32Array.of(node), parts, this.terminals), BigInt(degree[node]));
    }
  }

  private load(piece: Piece): Piece {
    this.network.load(piece);
    this.flow.reset();
    this.owner.fill(NONE, 0, piece.parts.length);
    return piece;
  }

  /** A root behind a light cut wastes a pass. The heaviest node, then the one with most arcs, is least likely to be. */
  private chooseRoot(nodes: Int32Array): number {
    const { degree, firstArc } = this.network;
    let root = nodes[0];
    for (let index = 1; index < nodes.length; index++) {
      const node = nodes[index];
      const hasMoreArcs = firstArc[node + 1] - firstArc[node] > firstArc[root + 1] - firstArc[root];
      if (degree[node] > degree[root] || (degree[node] === degree[root] && hasMoreArcs)) root = node;
    }
    return root;
  }

  /**
   * Whether each T-cut within the set is that of a single node, which needs no flow. That holds for two nodes, for three
   * terminals, and for a component of four, where three are the rest of one.
   */
  private isTrivial({ nodes, parts }: VertexSet, mostTerminals: 3 | 4): boolean {
    return nodes.length <= 2 || (nodes.length <= mostTerminals && nodes.every((node) => this.isTerminal(parts[node])));
  }

  private isTerminal(part: Part): boolean {
    return typeof part === "number" ? this.terminals[part] !== 0 : part.isTerminal === true;
  }

  private search(whole: VertexSet, root: number, query: Query): void {
    if (whole.nodes.length <= MOST_NODES_TRIED && !whole.odd) this.tryEverySet(whole, query);
    else this.grow(whole, root, query);
  }

  /** Reports the light T-cuts of a small graph that has an even number of terminals: the lightest, one for each node. */
  private tryEverySet(whole: VertexSet, { bound, found }: Query): void {
    const { nodes, parts } = whole;
    let oddNodes = 0;
    for (let place = 1; place < nodes.length; place++) {
      if (isOdd(parts[nodes[place]], this.terminals)) oddNodes |= 1 << (place - 1);
    }
    const light: { set: number; value: Amount }[] = [];
    this.smallComponents ??= new SmallComponents(this.network);
    this.smallComponents.forEachLightSet(nodes, bound, (set, value) => {
      if (hasOddSize(set & oddNodes)) light.push({ set, value });
    });
    for (const { set, value } of light.sort((a, b) => Number(a.value - b.value)).slice(0, nodes.length)) {
      const members = nodes.filter((_, place) => ((2 * set) >> place) & 1);
      const side = unionOf(members, parts, this.terminals);
      found.add(2 * side.size > whole.size ? restOf(whole, side) : side, BigInt(value));
    }
  }

  /** Parts from the root every terminal of a connected graph that a light cut can part from it. */
  private grow(whole: VertexSet, root: number, query: Query): void {
    const { flow, owner } = this;
    const { parts } = whole;
    const sides: VertexSet[] = [];
    const order = shuffle(whole.nodes.slice(), query.random);
    flow.setRoot(root, query.bound);
    for (let index = 0; index < order.length; index++) {
      const source = order[index];
      if (source === root || owner[source] !== NONE || !this.isTerminal(parts[source])) continue;
      const value = flow.send(source, query.bound);
      if (value === query.bound) continue;
      const side = unionOf(flow.sourceSide(), parts, this.terminals);
      const rest = restOf(whole, side);
      if (side.odd || rest.odd)
        query.found.add(side.odd && !(rest.odd && rest.size < side.size) ? side : rest, BigInt(value));
      if (!this.isTrivial(side, 3)) query.pieces.push(this.contractAround(side, rest, sides));
      for (const node of side.nodes) owner[node] = sides.length;
      sides.push(side);
    }
  }

  /**
   * The inside of a light cut, with its source as node 0. The outside is one node, and so is each earlier side within:
   * least sides of lightest cuts to one root never cross.
   */
  private contractAround({ nodes, parts }: VertexSet, rest: VertexSet, earlierSides: VertexSet[]): Piece {
    const { owner, renumbered } = this;
    const { firstArc, head, capacity } = this.network;
    const pieceParts: Part[] = [];
    let arcCount = 0;
    for (const node of nodes) {
      arcCount += firstArc[node + 1] - firstArc[node];
      if (owner[node] === NONE) renumbered[node] = pieceParts.push(parts[node]) - 1;
      else if (renumbered[node] === NONE) {
        const inner = earlierSides[owner[node]];
        for (const member of inner.nodes) renumbered[member] = pieceParts.length;
        pieceParts.push(inner);
      }
    }
    const outside = pieceParts.push(rest) - 1;
    const mostEdges = (arcCount >> 1) + nodes.length;
    const ends = new Int32Array(2 * mostEdges);
    const capacities = newAmounts(mostEdges);
    let edgeCount = 0;
    const join = (from: number, to: number, amount: Amount): void => {
      ends[2 * edgeCount] = from;
      ends[2 * edgeCount + 1] = to;
      capacities[edgeCount++] = amount;
    };
    for (const node of nodes) {
      let leaving = ZERO;
      for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        const to = renumbered[head[arc]];
        if (to === NONE) leaving += capacity[arc];
        else if (to > renumbered[node]) join(renumbered[node], to, capacity[arc]);
      }
      if (leaving > ZERO) join(renumbered[node], outside, leaving);
    }
    for (const node of nodes) renumbered[node] = NONE;
    return { parts: pieceParts, edgeCount, ends, capacities };
  }
}
