/** A first-in, first-out queue that holds each vertex at most once. */
export class VertexQueue {
  private readonly ring: Int32Array;
  private readonly held: Uint8Array;
  private front: number = 0;
  private back: number = 0;

  constructor(vertexCount: number) {
    this.ring = new Int32Array(vertexCount + 1);
    this.held = new Uint8Array(vertexCount);
  }

  isEmpty(): boolean {
    return this.front === this.back;
  }

  push(vertex: number): void {
    if (this.held[vertex] === 1) return;
    this.held[vertex] = 1;
    this.ring[this.back] = vertex;
    this.back = this.back === this.held.length ? 0 : this.back + 1;
  }

  pop(): number {
    const vertex = this.ring[this.front];
    this.front = this.front === this.held.length ? 0 : this.front + 1;
    this.held[vertex] = 0;
    return vertex;
  }

  clear(): void {
    while (!this.isEmpty()) this.pop();
  }
}
