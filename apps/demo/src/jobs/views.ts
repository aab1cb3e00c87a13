/** The parts of an answer, as elements. */
import { bar, html } from "../page/dom";
import { gridTable, scrolling } from "../page/grid";
import { type Answered, TALLIED_DRAWS, type TallyRow, type Timeline } from "./protocol";

/** With more ends than this, the timeline has one lane for all. */
const MOST_LANES = 16;

export function answerParts({ lines, grid, timeline, hidden, summary }: Answered): HTMLElement[] {
  return [
    ...(lines ? [html("ul", { class: "outcome" }, ...lines.map((line) => html("li", {}, line)))] : []),
    ...(timeline ? timelineParts(timeline) : []),
    ...(hidden > 0 ? [html("p", { class: "muted" }, `${hidden.toLocaleString("en")} more are in the downloads.`)] : []),
    ...summary.slice(1).map((sentence) => html("p", {}, sentence)),
    ...(grid ? [gridTable(grid, "The table, with the chosen cells marked")] : []),
  ];
}

function timelineParts({ slots, isDirected }: Timeline): HTMLElement[] {
  const lane = (name: string, textAt: (slot: number) => string | undefined): HTMLElement => {
    const blocks = slots.flatMap(({ shares }, slot) => {
      const text = textAt(slot);
      const parts = [
        html("span", { class: "delay" }),
        html("span", { class: text === undefined ? "idle" : "on", title: text ?? "idle" }, text ?? ""),
      ];
      for (const [at, part] of parts.entries()) part.style.width = `${100 * shares[at]}%`;
      return shares[0] > 0 ? parts : parts.slice(1);
    });
    return html(
      "div",
      { class: "lane" },
      html("span", { class: "lane-name" }, name),
      html("div", { class: "track" }, ...blocks),
    );
  };
  const partners = slots.map(
    ({ pairs }) => new Map([...pairs, ...(isDirected ? [] : pairs.map(([u, v]) => [v, u] as const))]),
  );
  const ends = [...new Set(partners.flatMap((partnerOf) => [...partnerOf.keys()]))].sort((left, right) =>
    left.localeCompare(right, "en", { numeric: true }),
  );
  const lanes = ends.length <= MOST_LANES ? ends.map((end) => lane(end, (slot) => partners[slot].get(end))) : [];
  const hasDelay = slots.some(({ shares }) => shares[0] > 0);
  const key = `Time runs from left to right.${lanes.length > 0 ? ` A block names ${isDirected ? "the receiver" : "the other end"}.` : ""}${hasDelay ? " Stripes are the delays." : ""}`;
  const rows = slots.map(({ start, end, pairs }, slot) =>
    html(
      "tr",
      {},
      ...[`${slot + 1}`, start, end, pairs.map((pair) => pair.join(isDirected ? "→" : "–")).join(", ")].map((text) =>
        html("td", {}, text),
      ),
    ),
  );
  return [
    html(
      "div",
      { class: "timeline", role: "img", "aria-label": "The timeline, which the table below gives too" },
      lane("Slot", (slot) => `${slot + 1}`),
      ...lanes,
    ),
    html("p", { class: "muted" }, key),
    listing(["Slot", "Start", "End", "On together"], rows, "Slots"),
  ];
}

export function tallyParts(rows: readonly TallyRow[]): HTMLElement[] {
  const percent = (count: number): string => `${((100 * count) / TALLIED_DRAWS).toFixed(1)}%`;
  const most = Math.max(...rows.map(({ drawn }) => drawn), 1);
  const lines = rows.map(({ pair, promised, drawn }) =>
    html(
      "tr",
      {},
      ...[pair, percent(promised), percent(drawn), bar(drawn / most)].map((content) => html("td", {}, content)),
    ),
  );
  const lead = `${TALLIED_DRAWS.toLocaleString("en")} draws, from this seed with a number after it. Chance alone moves a share by up to about 3 points.`;
  return [html("p", {}, lead), listing(["Pair", "Promised", "Drawn", "Share"], lines, "Tally")];
}

function listing(headings: readonly string[], rows: readonly HTMLElement[], label: string): HTMLElement {
  const header = html("tr", {}, ...headings.map((heading) => html("th", { scope: "col" }, heading)));
  return scrolling(html("table", { class: "listing" }, html("thead", {}, header), html("tbody", {}, ...rows)), label);
}
