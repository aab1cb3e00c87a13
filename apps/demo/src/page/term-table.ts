import type { TermRow } from "../protocol";
import { bar, byId, html } from "./dom";
import type { Engine } from "./engine";
import { Pager } from "./pager";

const ROWS_ON_A_PAGE = 10;

/** The terms as bars. The rows are a radio group, so the arrow keys move through them. */
export class TermTable {
  private readonly body: HTMLElement = byId("term-rows");
  private readonly pager: Pager<TermRow>;
  private chosen: number = -1;

  constructor(private readonly onChoose: (term: number, byPointer: boolean) => void) {
    this.pager = new Pager("terms", (rows, from) => {
      this.body.replaceChildren(...rows.map((row, offset) => this.rowFor(row, from + offset)));
    });
    byId("terms").append(this.pager.controls);
  }

  open({ answer }: Engine): Promise<void> {
    this.chosen = -1;
    return this.pager.open(ROWS_ON_A_PAGE, (from, to) => answer.terms(from, to));
  }

  /** Marks a term, or none if there is no such term. */
  async mark(term: number): Promise<void> {
    this.chosen = term;
    for (const radio of this.body.querySelectorAll("input")) radio.checked = Number(radio.value) === term;
    await this.pager.reveal(term);
  }

  private rowFor({ coefficient, share, length, preview }: TermRow, term: number): HTMLElement {
    const label = `Term ${term + 1}: ${coefficient} of ${preview}`;
    const radio = html("input", { type: "radio", name: "term", value: term, "aria-label": label });
    radio.checked = term === this.chosen;
    const row = html(
      "tr",
      {},
      html("td", {}, html("span", { class: "number" }, radio, String(term + 1))),
      html("td", { class: "amount" }, coefficient),
      html("td", { class: "wide" }, bar(length), html("span", { class: "preview" }, preview)),
      html("td", { class: "share" }, share),
    );
    // A radio that is chosen by keyboard sends a click too, with a count of 0.
    row.addEventListener("click", ({ detail }) => this.onChoose(term, detail > 0));
    return row;
  }
}
