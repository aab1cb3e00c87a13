// Edge colouring with no spare colour, by a random walk over Kempe chains: paths whose edges have two colours in turn.
//
// Say the ends of a new edge miss a and b. Swapping the two on the chain from one end lets the edge take a colour,
// unless the chain ends at the other: then it closes an odd cycle. In that case another edge of the cycle is left
// uncoloured in its place, and a swap with a third colour changes the cycles, until two odd ones meet and cancel.
// The problem is NP-hard (Holyer, "The NP-completeness of edge-coloring", 1981), so the search has a budget.
import { type Random, randomBelow, seededRandom } from "@bvn/internal/random";
import { NONE, type PartialColouring } from "./partial-colouring";

/** How often an edge is tried before the others have their turn. */
const TRIES_A_TURN = 4;
/** What a try costs, beyond the chains it follows, in vertices of a chain. */
const TRY_COST = 12;

/** Colours edges one by one. No vertex may get more edges than there are colours. */
export class KempeSearch {
  /** The vertices visited so far, roughly. */
  work: number = 0;
  /** The ends of the edges that have no colour, two by two. */
  private uncoloured: number[] = [];
  private readonly random: Random = seededRandom(1);

  constructor(public colouring: PartialColouring) {}

  get uncolouredCount(): number {
    return this.uncoloured.length / 2;
  }

  /** Adds an edge, with a colour if one is free at both ends or a single swap frees one. */
  add(first: number, second: number): void {
    this.place(first, second, 1);
  }

  /** Gives each uncoloured edge a turn. */
  retry(): void {
    const waiting = this.uncoloured;
    this.uncoloured = [];
    for (let at = 0; at < waiting.length; at += 2) this.place(waiting[at], waiting[at + 1], TRIES_A_TURN);
  }

  /** Makes two of every edge and of every colour. */
  double(): void {
    this.colouring = this.colouring.doubled();
    this.uncoloured = this.uncoloured.concat(this.uncoloured);
  }

  private place(first: number, second: number, tries: number): void {
    const { colouring, random } = this;
    let near = first;
    let far = second;
    for (let tried = 1; ; tried++) {
      const start = this.randomColour();
      const common = colouring.missingAt(near, far, start);
      if (common !== NONE) {
        colouring.join(near, far, common);
        return;
      }
      const atNear = colouring.missingAt(near, near, start);
      const atFar = colouring.missingAt(far, far, this.randomColour());
      const isOddCycle = colouring.swapChain(far, atNear, atFar) === near;
      this.work += TRY_COST + colouring.chainLength;
      if (!isOddCycle) {
        colouring.join(near, far, atNear);
        return;
      }
      if (tried === tries) break;
      // The swap has exchanged what the two ends miss. Each step round the cycle does so again.
      let free = atFar;
      for (let steps = randomBelow(random, 2 * colouring.chainLength); steps > 0; steps--) {
        const next = colouring.release(far, free);
        colouring.join(near, far, free);
        near = far;
        far = next;
        free = atNear + atFar - free;
      }
      this.work += 2 * colouring.chainLength;
      this.swapWithThird(near, free, atNear + atFar - free);
    }
    this.uncoloured.push(near, far);
  }

  /** Makes the vertex miss, in place of `free`, a random colour that is neither of the two. */
  private swapWithThird(vertex: number, free: number, other: number): void {
    const { colouring } = this;
    if (colouring.colourCount < 3) return;
    let third = free;
    while (third === free || third === other) third = this.randomColour();
    if (colouring.mateOf(vertex, third) === NONE) return;
    colouring.swapChain(vertex, third, free);
    this.work += colouring.chainLength;
  }

  private randomColour(): number {
    return randomBelow(this.random, this.colouring.colourCount);
  }
}
