// Rounds a circulation at random, keeping every mean, in time linear in its edges for each binary digit.
//
// If the parts are binary fractions, the edges whose last digit is 1 meet an even number of times at every node, so
// they fall into closed trails. A coin pushes one last digit's worth round each trail, one way or the other, and that
// digit is gone (Doerr, "Generating randomized roundings with cardinality constraints and derandomizations", 2006).
//
// Any other circulation x is (1 − ε)·y + ε·z, for a binary one y very near it and a rest z within the same bounds.
// So y is rounded, but for a chance of ε that z takes the place of x. No mean is moved at all.
//
// This is method 1 of a draw. Recorded draws depend on every choice made here, so a change is a new method.
import type { Graph } from "@bvn/graph";
import type { Flow } from "../model/network";
import type { BitStream } from "./stream";

const NONE = -1;
/** ε is 2 to the minus this. */
const REST_BITS = 8;
const LIMB_BITS = 30;

/** For each edge, whether it rounds up. */
export function roundAtRandom(graph: Graph, flow: Flow, stream: BitStream): Uint8Array {
  let parts = Array.from<number | bigint, bigint>(flow.parts, BigInt);
  let { unit } = flow;
  for (;;) {
    // A part is at least 1 / unit from its bounds, and y is less than a last digit for each edge from x.
    const digits = (unit * BigInt(graph.edgeCount)).toString(2).length + REST_BITS;
    const shift = BigInt(digits);
    const binary = nearBinary(graph, parts, unit, shift);
    if (!stream.chance(1n, 1n << BigInt(REST_BITS))) return roundBinary(graph, binary, digits, stream);
    const others = ((1n << BigInt(REST_BITS)) - 1n) * unit;
    parts = parts.map((part, edge) => (part << (shift + BigInt(REST_BITS))) - others * binary[edge]);
    unit <<= shift;
  }
}

/** Cuts every part to so many binary digits, and restores the balance along a breadth-first forest of fractional edges. */
function nearBinary(
  { vertexCount, ends, firstArc, arcs }: Graph,
  parts: readonly bigint[],
  unit: bigint,
  digits: bigint,
): bigint[] {
  const binary = parts.map((part) => (part << digits) / unit);
  // Only the last digits of a balance are in doubt, so those are all that is added up.
  const excess = new Int32Array(vertexCount);
  for (let edge = 0; edge < binary.length; edge++) {
    const last = Number(BigInt.asIntN(32, binary[edge]));
    excess[ends[2 * edge]] -= last;
    excess[ends[2 * edge + 1]] += last;
  }
  const isReached = new Uint8Array(vertexCount);
  const isFractional = new Uint8Array(parts.length).map((_, edge) => (parts[edge] > 0n ? 1 : 0));
  const treeArcs: number[] = [];
  for (let root = 0; root < vertexCount; root++) {
    if (isReached[root]) continue;
    isReached[root] = 1;
    for (
      let node = root, next = treeArcs.length;
      node !== NONE;
      node = next < treeArcs.length ? ends[treeArcs[next++] ^ 1] : NONE
    ) {
      for (let slot = firstArc[node]; slot < firstArc[node + 1]; slot++) {
        if (!isFractional[arcs[slot] >> 1] || isReached[ends[arcs[slot] ^ 1]]) continue;
        isReached[ends[arcs[slot] ^ 1]] = 1;
        treeArcs.push(arcs[slot]);
      }
    }
  }
  const unknownBits = Math.max(0, 32 - Number(digits));
  for (const arc of treeArcs.reverse()) {
    const surplus = (excess[ends[arc ^ 1]] << unknownBits) >> unknownBits;
    binary[arc >> 1] += BigInt(arc & 1 ? surplus : -surplus);
    excess[ends[arc]] += surplus;
  }
  return binary;
}

/** Clears the digits from the last to the first. What is carried out of the first rounds the edge up. */
function roundBinary(
  { vertexCount, edgeCount, ends }: Graph,
  binary: readonly bigint[],
  digits: number,
  stream: BitStream,
): Uint8Array {
  const carries = new Uint8Array(edgeCount);
  const limbs = new Int32Array(edgeCount);
  /** The edges whose digit is 1. Their ends are numbered as arcs are, and each is joined to another at its node. */
  const odd = new Int32Array(edgeCount + 1);
  const joined = new Int32Array(2 * edgeCount);
  const waiting = new Int32Array(vertexCount).fill(NONE);
  const roundsUp = new Uint8Array(edgeCount);
  for (let digit = 0; digit < digits; digit++) {
    const place = digit % LIMB_BITS;
    const shift = BigInt(digit);
    if (place === 0)
      for (let edge = 0; edge < edgeCount; edge++)
        limbs[edge] = Number(BigInt.asUintN(LIMB_BITS, binary[edge] >> shift));
    let count = 0;
    for (let edge = 0; edge < edgeCount; edge++) {
      const sum = ((limbs[edge] >> place) & 1) + carries[edge];
      carries[edge] = sum >> 1;
      odd[count] = edge;
      count += sum & 1;
    }
    for (let end = 0; end < 2 * count; end++) {
      const node = ends[2 * odd[end >> 1] + (end & 1)];
      const other = waiting[node];
      waiting[node] = other === NONE ? end : NONE;
      if (other === NONE) continue;
      joined[end] = other;
      joined[other] = end;
    }
    for (let first = 0; first < count; first++) {
      if (joined[2 * first] === NONE) continue;
      for (let end = 2 * first + stream.next(); joined[end] !== NONE; ) {
        const next = joined[end ^ 1];
        joined[end] = joined[end ^ 1] = NONE;
        roundsUp[end >> 1] = ~end & 1;
        end = next;
      }
    }
    for (let at = 0; at < count; at++) carries[odd[at]] = roundsUp[at];
  }
  return carries;
}
