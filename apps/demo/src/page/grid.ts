import { html } from "./dom";

export interface GridCell {
  readonly text: string;
  /** How it stands out, if it does: a class of grid.css. */
  readonly tone?: string;
}

/** A table of numbers, some of them lit. */
export interface Grid {
  readonly rowNames: readonly string[];
  readonly columnNames: readonly string[];
  readonly cells: readonly (readonly GridCell[])[];
}

/** A larger matrix is unreadable as a grid. */
export const LARGEST_GRID = 40;

const SPOKEN: Readonly<Record<string, string>> = {
  chosen: "chosen",
  shared: "chosen",
  greedy: "greedy",
  faulty: "at fault",
  spent: "used up",
};

export function gridTable({ rowNames, columnNames, cells }: Grid, label: string): HTMLElement {
  const cellOf = ({ text, tone = "plain" }: GridCell): HTMLElement =>
    html(
      "td",
      { class: tone },
      text,
      ...(SPOKEN[tone] ? [html("span", { class: "unseen" }, ` (${SPOKEN[tone]})`)] : []),
    );
  const header = html("tr", {}, html("td"), ...columnNames.map((name) => html("th", { scope: "col" }, name)));
  const rows = cells.map((row, at) => html("tr", {}, html("th", { scope: "row" }, rowNames[at]), ...row.map(cellOf)));
  return scrolling(html("table", { class: "grid" }, html("thead", {}, header), html("tbody", {}, ...rows)), label);
}

/** A wide part scrolls within the page, by keyboard too. */
export function scrolling(content: HTMLElement, label: string): HTMLElement {
  return html("div", { class: "scrolling", role: "group", "aria-label": label, tabindex: 0 }, content);
}
