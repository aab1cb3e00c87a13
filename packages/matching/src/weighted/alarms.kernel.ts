import { type Amount, type AmountArray, newAmounts } from "@bvn/internal/double";

/** A priority queue of numbered items, each with at most one time: a binary heap with its root at place 1. */
export class Alarms {
  private readonly times: AmountArray;
  private readonly items: Int32Array;
  /** By item: its place in the heap, or 0. */
  private readonly places: Int32Array;
  private size: number = 0;

  constructor(itemCount: number) {
    this.times = newAmounts(itemCount + 1);
    this.items = new Int32Array(itemCount + 1);
    this.places = new Int32Array(itemCount);
  }

  isEmpty(): boolean {
    return this.size === 0;
  }

  earliest(): Amount {
    return this.times[1];
  }

  /** Sets the item's alarm, in place of any it had. */
  set(item: number, time: Amount): void {
    const place = this.places[item];
    if (place === 0) this.siftUp(++this.size, item, time);
    else if (time < this.times[place]) this.siftUp(place, item, time);
    else this.siftDown(place, item, time);
  }

  /** Removes and returns the earliest item. */
  pop(): number {
    const item = this.items[1];
    const last = this.size--;
    if (last > 1) this.siftDown(1, this.items[last], this.times[last]);
    this.places[item] = 0;
    return item;
  }

  clear(): void {
    while (this.size > 0) this.places[this.items[this.size--]] = 0;
  }

  private siftUp(from: number, item: number, time: Amount): void {
    const { times, items, places } = this;
    let place = from;
    while (place > 1 && time < times[place >> 1]) {
      times[place] = times[place >> 1];
      items[place] = items[place >> 1];
      places[items[place]] = place;
      place >>= 1;
    }
    times[place] = time;
    items[place] = item;
    places[item] = place;
  }

  private siftDown(from: number, item: number, time: Amount): void {
    const { times, items, places, size } = this;
    let place = from;
    for (let child = 2 * place; child <= size; child = 2 * place) {
      if (child < size && times[child + 1] < times[child]) child++;
      if (times[child] >= time) break;
      times[place] = times[child];
      items[place] = items[child];
      places[items[place]] = place;
      place = child;
    }
    times[place] = time;
    items[place] = item;
    places[item] = place;
  }
}
