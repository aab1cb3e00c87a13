import { quote } from "@bvn/internal/text";
import { InputError } from "./error";
import type { Label } from "./input";

/** Numbers labels in order of first appearance. */
export class LabelIndex<L extends Label> {
  readonly labels: L[] = [];
  /** Small whole numbers, the usual labels of large graphs, skip the map. Holds vertex + 1, and 0 for none. */
  private table: Int32Array = new Int32Array(0);
  private readonly map: Map<L, number> = new Map();

  constructor(private readonly largestTable: number) {}

  /** The label's vertex, or −1. */
  find(label: L): number {
    if (typeof label === "number" && label >>> 0 === label && label < this.table.length) return this.table[label] - 1;
    return this.map.get(label) ?? -1;
  }

  /** The label's vertex, new if need be. `edge` is where the label stands, or −1 in a list of vertices. */
  intern(label: L, edge: number): number {
    const known = this.find(label);
    return known >= 0 ? known : this.add(label, edge);
  }

  private add(label: L, edge: number): number {
    if (typeof label !== "string" && !Number.isFinite(label)) {
      const reason = `a vertex must be a string or a finite number, not ${typeof label === "bigint" ? "a bigint" : quote(label)}`;
      throw new InputError("bad-label", reason, edge < 0 ? [] : [edge]);
    }
    const vertex = this.labels.push(label) - 1;
    if (typeof label === "number" && label >>> 0 === label && label < this.largestTable) {
      if (label >= this.table.length) this.growTable(Math.min(2 * label + 16, this.largestTable));
      this.table[label] = vertex + 1;
    } else this.map.set(label, vertex);
    return vertex;
  }

  private growTable(size: number): void {
    const table = new Int32Array(size);
    table.set(this.table);
    this.table = table;
  }
}
