import { type Amount, type AmountArray, ZERO } from "@bvn/internal/double";

/** Ends the list of a bucket. */
const NO_EDGE = -1;

/** The high word of a double has this many bits of its fraction, below the exponent. */
const FRACTION_BITS = 20;
const HIGH_WORD_OF_ONE = 0x3ff00000;
const DOUBLE = new DataView(new ArrayBuffer(8));

/**
 * A queue of edges by weight, for a bound that only falls. Edges lie unsorted in buckets, by the leading bits of their
 * weights. Only the bucket that the bound has come down to is put in order, as a heap, so most edges cost constant time.
 */
export class WaitingEdges {
  /** A linked list a bucket. Those from `openBucket` up are empty. */
  private readonly firstInBucket: Int32Array;
  private readonly nextInBucket: Int32Array;
  private readonly ignoredBits: number;
  private openBucket: number;
  /** A max-heap of the open bucket. Positions count from 1, so that the children of `p` are `2p` and `2p + 1`. */
  private readonly heap: Int32Array;
  private heapSize: number = 0;

  /** No weight may exceed `heaviest`, or change while its edge waits. */
  constructor(
    private readonly weights: AmountArray,
    heaviest: Amount,
  ) {
    const bitsOfEdgeCount = 32 - Math.clz32(weights.length);
    this.ignoredBits = FRACTION_BITS - Math.min(Math.max(bitsOfEdgeCount - 7, 0), 12);
    this.openBucket = heaviest > ZERO ? this.bucketOf(heaviest) + 1 : 0;
    this.firstInBucket = new Int32Array(this.openBucket).fill(NO_EDGE);
    this.nextInBucket = new Int32Array(weights.length);
    this.heap = new Int32Array(weights.length + 1);
  }

  /** The edge's weight must be positive. */
  push(edge: number): void {
    const bucket = this.bucketOf(this.weights[edge]);
    if (bucket >= this.openBucket) {
      this.siftUp(++this.heapSize, edge);
    } else {
      this.nextInBucket[edge] = this.firstInBucket[bucket];
      this.firstInBucket[bucket] = edge;
    }
  }

  /** The weight of the heaviest edge, or zero. */
  heaviest(): Amount {
    while (this.heapSize === 0 && this.openBucket > 0) this.openNextBucket();
    return this.heapSize > 0 ? this.weights[this.heap[1]] : ZERO;
  }

  /** Takes out every edge that weighs at least the positive `bound`, lists them in `taken`, and returns their number. */
  takeAtLeast(bound: Amount, taken: Int32Array): number {
    const { heap, weights, firstInBucket, nextInBucket } = this;
    const lastBucket = this.bucketOf(bound);
    let count = 0;
    if (lastBucket < this.openBucket) {
      while (this.heapSize > 0) taken[count++] = heap[this.heapSize--];
      while (this.openBucket > lastBucket + 1) {
        for (let edge = firstInBucket[--this.openBucket]; edge !== NO_EDGE; edge = nextInBucket[edge])
          taken[count++] = edge;
      }
      this.openNextBucket();
    }
    while (this.heapSize > 0 && weights[heap[1]] >= bound) taken[count++] = this.pop();
    return count;
  }

  /** Rounding to a double keeps the order of weights, which is all that buckets need. */
  private bucketOf(weight: Amount): number {
    DOUBLE.setFloat64(0, Number(weight), true);
    return (DOUBLE.getInt32(4, true) - HIGH_WORD_OF_ONE) >> this.ignoredBits;
  }

  private openNextBucket(): void {
    for (let edge = this.firstInBucket[--this.openBucket]; edge !== NO_EDGE; edge = this.nextInBucket[edge]) {
      this.siftUp(++this.heapSize, edge);
    }
  }

  private pop(): number {
    const { heap, weights } = this;
    const top = heap[1];
    const last = heap[this.heapSize--];
    const weight = weights[last];
    let hole = 1;
    for (let child = 2; child <= this.heapSize; child = 2 * hole) {
      if (child < this.heapSize && weights[heap[child + 1]] > weights[heap[child]]) child++;
      if (weights[heap[child]] <= weight) break;
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = last;
    return top;
  }

  private siftUp(from: number, edge: number): void {
    const { heap, weights } = this;
    const weight = weights[edge];
    let hole = from;
    for (; hole > 1 && weights[heap[hole >> 1]] < weight; hole >>= 1) heap[hole] = heap[hole >> 1];
    heap[hole] = edge;
  }
}
