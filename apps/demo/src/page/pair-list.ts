import { html } from "./dom";
import type { Engine } from "./engine";
import { Pager } from "./pager";

/** All the pairs of one term. */
export class PairList {
  private readonly list: HTMLElement = html("ul", { class: "pairs" });
  private readonly pager: Pager<string>;

  constructor(container: HTMLElement) {
    this.pager = new Pager("pairs", (pairs) => {
      const texts = pairs.length > 0 ? pairs : ["no pairs"];
      this.list.replaceChildren(...texts.map((pair) => html("li", {}, pair)));
    });
    container.append(this.list, this.pager.controls);
  }

  show({ answer }: Engine, term: number, pageSize: number = 16): Promise<void> {
    return this.pager.open(pageSize, (from, to) => answer.pairs(term, from, to));
  }
}
