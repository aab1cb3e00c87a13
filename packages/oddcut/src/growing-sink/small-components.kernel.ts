// The light T-cuts of a small component, by trying every set of its nodes. Splitting along tight cuts leaves little
// else, and up to about a dozen nodes this is quicker than a flow for each. It also finds all the cuts at once.
import { type Amount, type AmountArray, newAmounts, TWO, ZERO } from "@bvn/internal/double";
import type { Network } from "./network.kernel";

export const MOST_NODES_TRIED = 12;

/** Sets of nodes are bit masks over the places in a component. Each cut is met once, as the side without place 0. */
export class SmallComponents {
  private readonly placeOf: Int32Array;
  private readonly between: AmountArray = newAmounts(MOST_NODES_TRIED ** 2);
  /** By set: the capacity of its cut, and its capacity to the node that is being added. */
  private readonly cut: AmountArray = newAmounts(2 ** (MOST_NODES_TRIED - 1));
  private readonly toAdded: AmountArray = newAmounts(2 ** (MOST_NODES_TRIED - 2));

  constructor(private readonly network: Network) {
    this.placeOf = new Int32Array(network.degree.length);
  }

  /** Calls `visit` for each set whose cut is below the bound. Bit `i` of a set stands for `nodes[i + 1]`. */
  forEachLightSet(nodes: Int32Array, bound: Amount, visit: (set: number, value: Amount) => void): void {
    const { between, cut, toAdded } = this;
    this.tabulate(nodes);
    for (let added = 1; added < nodes.length; added++) {
      const bit = 1 << (added - 1);
      const degree = this.network.degree[nodes[added]];
      for (let place = 1, lower = 1; place < added; place++, lower *= 2) {
        const twice = TWO * between[added * MOST_NODES_TRIED + place];
        for (let set = 0; set < lower; set++) toAdded[lower + set] = toAdded[set] + twice;
      }
      for (let set = 0; set < bit; set++) {
        const value = cut[set] + degree - toAdded[set];
        cut[bit + set] = value;
        if (value < bound) visit(bit + set, value);
      }
    }
  }

  private tabulate(nodes: Int32Array): void {
    const { placeOf, between } = this;
    const { firstArc, head, capacity } = this.network;
    for (let place = 0; place < nodes.length; place++) placeOf[nodes[place]] = place;
    for (let place = 2; place < nodes.length; place++) {
      const row = place * MOST_NODES_TRIED;
      for (let other = 0; other < nodes.length; other++) between[row + other] = ZERO;
      for (let arc = firstArc[nodes[place]], end = firstArc[nodes[place] + 1]; arc < end; arc++) {
        between[row + placeOf[head[arc]]] += capacity[arc];
      }
    }
  }
}
