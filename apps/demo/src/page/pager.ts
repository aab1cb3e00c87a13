import type { Slice } from "../protocol";
import { button, html, setAvailable } from "./dom";

export type Loader<Item> = (from: number, to: number) => Promise<Slice<Item>>;

/** Shows a long list a page at a time. Its controls are hidden while one page holds it all. */
export class Pager<Item> {
  readonly controls: HTMLElement;
  private readonly range: HTMLElement = html("span", { "aria-live": "polite" });
  private readonly back: HTMLElement;
  private readonly forward: HTMLElement;
  private load?: Loader<Item>;
  private size: number = 1;
  private from: number = 0;
  private count: number = 0;

  constructor(
    noun: string,
    private readonly render: (items: readonly Item[], from: number) => void,
  ) {
    this.back = button("‹", () => this.reveal(this.from - this.size), { "aria-label": `Earlier ${noun}` });
    this.forward = button("›", () => this.reveal(this.from + this.size), { "aria-label": `Later ${noun}` });
    this.controls = html("div", { class: "pager", hidden: "" }, this.back, this.range, this.forward);
  }

  open(size: number, load: Loader<Item>): Promise<void> {
    this.size = size;
    this.load = load;
    return this.turnTo(0);
  }

  /** Turns to the page that holds this item, if there is such an item. */
  async reveal(index: number): Promise<void> {
    const from = index - (index % this.size);
    if (index >= 0 && index < this.count && from !== this.from) await this.turnTo(from);
  }

  private async turnTo(from: number): Promise<void> {
    if (!this.load) return;
    this.from = from;
    const { items, count } = await this.load(from, from + this.size);
    this.count = count;
    this.render(items, from);
    const [first, last, all] = [from + 1, from + items.length, count].map((number) => number.toLocaleString("en"));
    this.range.textContent = `${first}–${last} of ${all}`;
    this.controls.hidden = count <= this.size;
    setAvailable(this.back, from > 0);
    setAvailable(this.forward, from + this.size < count);
  }
}
