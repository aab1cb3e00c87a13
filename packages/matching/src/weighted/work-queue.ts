/** A first-in, first-out queue of numbered items that holds each at most once. */
export class WorkQueue {
  private readonly ring: Int32Array;
  private readonly held: Uint8Array;
  private front: number = 0;
  private back: number = 0;

  constructor(itemCount: number) {
    this.ring = new Int32Array(itemCount + 1);
    this.held = new Uint8Array(itemCount);
  }

  isEmpty(): boolean {
    return this.front === this.back;
  }

  push(item: number): void {
    if (this.held[item] === 1) return;
    this.held[item] = 1;
    this.ring[this.back] = item;
    this.back = this.back === this.held.length ? 0 : this.back + 1;
  }

  pop(): number {
    const item = this.ring[this.front];
    this.front = this.front === this.held.length ? 0 : this.front + 1;
    this.held[item] = 0;
    return item;
  }

  clear(): void {
    while (!this.isEmpty()) this.pop();
  }
}
