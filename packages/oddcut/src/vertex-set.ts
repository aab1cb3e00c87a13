/** What a node of a contracted graph stands for: one vertex, or a set of them. */
export type Part = number | VertexSet;

/** A set of vertices, held as nodes of a contracted graph so that it costs nothing until it is listed. */
export interface VertexSet {
  readonly size: number;
  /** Whether it holds an odd number of terminals. */
  readonly odd: boolean;
  /** What each node stands for. */
  readonly parts: readonly Part[];
  nodes: Int32Array;
  /** Those of `nodes` that are left out. They are taken out of `nodes` when the set is first listed. */
  without?: Int32Array;
  /** Whether the node is searched as a terminal. A side whose inside and outside are already parted is not. */
  readonly isTerminal?: boolean;
}

/** Whether the part holds an odd number of terminals. */
export function isOdd(part: Part, terminals: Uint8Array): boolean {
  return typeof part === "number" ? terminals[part] !== 0 : part.odd;
}

/** The set that these nodes stand for. */
export function unionOf(nodes: Int32Array, parts: readonly Part[], terminals: Uint8Array): VertexSet {
  let size = 0;
  let odd = false;
  for (let index = 0; index < nodes.length; index++) {
    const part = parts[nodes[index]];
    size += typeof part === "number" ? 1 : part.size;
    if (isOdd(part, terminals)) odd = !odd;
  }
  return { size, odd, parts, nodes, without: undefined, isTerminal: false };
}

/** The rest of `whole`. Both sets are unions of nodes of one graph. */
export function restOf(whole: VertexSet, subset: VertexSet): VertexSet {
  const { parts, nodes } = whole;
  return {
    size: whole.size - subset.size,
    odd: whole.odd !== subset.odd,
    parts,
    nodes,
    without: subset.nodes,
    isTerminal: false,
  };
}

/** An odd set, as a node that is searched like any terminal. */
export function asTerminal({ size, odd, parts, nodes, without }: VertexSet): VertexSet {
  return { size, odd, parts, nodes, without, isTerminal: true };
}

/** The set's vertices, in increasing order. */
export function listVertices(set: VertexSet): Int32Array {
  const vertices = new Int32Array(set.size);
  let count = 0;
  for (const pending = [set]; pending.length > 0; ) {
    const { parts, nodes } = takeOut(pending.pop() as VertexSet);
    for (let index = 0; index < nodes.length; index++) {
      const part = parts[nodes[index]];
      if (typeof part === "number") vertices[count++] = part;
      else pending.push(part);
    }
  }
  return vertices.sort();
}

function takeOut(set: VertexSet): VertexSet {
  if (set.without === undefined) return set;
  const leftOut = new Set(set.without);
  set.nodes = set.nodes.filter((node) => !leftOut.has(node));
  set.without = undefined;
  return set;
}
