// Shortening chains: paths whose inner nodes have two arcs each. Flows crawl along them, and the last remainders of a
// decomposition are little else.
//
// Two edges of a chain are of one class if an even number of terminals lies between them. Trading a cut's edge for
// another of its class, or dropping two of one class, leaves a T-cut. So a lightest T-cut needs only the lightest edge
// of each class, and the others can be contracted.
import { newAmounts } from "@bvn/internal/double";
import { asTerminal, isOdd, type Part, unionOf } from "../vertex-set";
import type { Network, Piece } from "./network.kernel";

const NONE = -1;
/** With a smaller share of the nodes inside chains, contracting costs more than it saves. */
const LEAST_SHARE = 2 / 3;

/** The loaded network with its chains shortened, or nothing if that would gain little. */
export function shortenChains(network: Network, parts: readonly Part[], terminals: Uint8Array): Piece | undefined {
  const { nodeCount, firstArc } = network;
  let innerCount = 0;
  for (let node = 0; node < nodeCount; node++) if (firstArc[node + 1] - firstArc[node] === 2) innerCount++;
  if (innerCount <= LEAST_SHARE * nodeCount) return undefined;

  const parities = Uint8Array.from(parts, (part) => Number(isOdd(part, terminals)));
  const groups = new Groups(network, parities);
  const members = Array.from({ length: groups.count }, (): number[] => []);
  for (let node = 0; node < nodeCount; node++) members[groups.of[node]].push(node);
  const merged = members.map((nodes): Part => {
    if (nodes.length === 1) return parts[nodes[0]];
    const set = unionOf(Int32Array.from(nodes), parts, terminals);
    return set.odd ? asTerminal(set) : set;
  });
  return { parts: merged, ...edgesBetween(network, groups.of) };
}

/** The nodes that the contraction joins. */
class Groups {
  count: number = 0;
  readonly of: Int32Array;
  /** The arcs of the chain in hand. */
  private readonly path: Int32Array;

  constructor(
    private readonly network: Network,
    private readonly parities: Uint8Array,
  ) {
    const { nodeCount, firstArc } = network;
    this.of = new Int32Array(nodeCount).fill(NONE);
    this.path = new Int32Array(nodeCount);
    const junctions: number[] = [];
    for (let node = 0; node < nodeCount; node++) {
      if (firstArc[node + 1] - firstArc[node] !== 2) this.of[node] = junctions.push(node) - 1;
    }
    this.count = junctions.length;
    for (const junction of junctions) this.followChainsFrom(junction);
    // What is left are plain cycles, in which any node will do as the junction.
    for (let node = 0; node < nodeCount; node++) {
      if (this.of[node] !== NONE) continue;
      this.of[node] = this.count++;
      this.followChainsFrom(node);
    }
  }

  private followChainsFrom(junction: number): void {
    const { firstArc, head } = this.network;
    for (let arc = firstArc[junction]; arc < firstArc[junction + 1]; arc++) {
      if (this.of[head[arc]] === NONE) this.split(this.of[junction], this.walk(arc));
    }
  }

  /** Lists a chain's arcs in `path`, and returns their number. */
  private walk(first: number): number {
    const { path } = this;
    const { firstArc, head, opposite } = this.network;
    let length = 0;
    for (let arc = first; ; ) {
      path[length++] = arc;
      const node = head[arc];
      if (this.of[node] !== NONE) return length;
      arc = firstArc[node] === opposite[arc] ? firstArc[node] + 1 : firstArc[node];
    }
  }

  /** Keeps the lightest arc of each class. The nodes between those form a group, and the others join the chain's ends. */
  private split(startGroup: number, length: number): void {
    const { path, parities } = this;
    const { head, capacity } = this.network;
    let lightestEven = 0;
    let lightestOdd = NONE;
    for (let at = 1, parity = 0; at < length; at++) {
      parity ^= parities[head[path[at - 1]]];
      if (parity === 0 && capacity[path[at]] < capacity[path[lightestEven]]) lightestEven = at;
      if (parity === 1 && (lightestOdd === NONE || capacity[path[at]] < capacity[path[lightestOdd]])) lightestOdd = at;
    }
    const firstKept = lightestOdd === NONE ? lightestEven : Math.min(lightestEven, lightestOdd);
    const lastKept = Math.max(lightestEven, lightestOdd);
    const middleGroup = firstKept < lastKept ? this.count++ : NONE;
    const endGroup = this.of[head[path[length - 1]]];
    for (let at = 0; at < length - 1; at++) {
      this.of[head[path[at]]] = at < firstKept ? startGroup : at < lastKept ? middleGroup : endGroup;
    }
  }
}

function edgesBetween({ nodeCount, firstArc, head, capacity }: Network, groupOf: Int32Array): Omit<Piece, "parts"> {
  const ends = new Int32Array(firstArc[nodeCount]);
  const capacities = newAmounts(ends.length >> 1);
  let edgeCount = 0;
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
      if (groupOf[node] >= groupOf[head[arc]]) continue;
      ends[2 * edgeCount] = groupOf[node];
      ends[2 * edgeCount + 1] = groupOf[head[arc]];
      capacities[edgeCount++] = capacity[arc];
    }
  }
  return { edgeCount, ends, capacities };
}
