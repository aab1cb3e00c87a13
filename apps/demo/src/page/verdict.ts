import type { DownloadFormat, Outcome, Remedy } from "../protocol";
import { button, byId, html, sentence } from "./dom";

export interface VerdictActions {
  applyRemedy(remedy: Remedy): void;
  download(format: DownloadFormat): void;
}

/** The answer in words: a summary with its downloads, or why there is none and what may help. */
export function showVerdict(outcome: Outcome, actions: VerdictActions): void {
  const saver = (format: DownloadFormat): HTMLElement =>
    button(`Download ${format.toUpperCase()}`, () => actions.download(format));
  const notes = outcome.kind === "failed" ? [] : outcome.notes;
  byId("notes").replaceChildren(...notes.map((note) => html("li", {}, sentence(note))));
  byId("terms").hidden = outcome.kind !== "decomposed" || outcome.termCount === 0;
  if (outcome.kind === "decomposed") {
    const [headline, ...details] = outcome.summary;
    fill(headline.replace(/\.$/, ""), details.join(" "), [saver("json"), saver("csv")]);
    return;
  }
  const remedies = outcome.remedies.map((remedy) =>
    button(remedy.label, () => actions.applyRemedy(remedy), { class: "primary" }),
  );
  if (outcome.kind === "refused") fill("No decomposition", sentence(outcome.message), [...remedies, saver("json")]);
  else fill("This input cannot be used", sentence(outcome.message), remedies);
}

function fill(title: string, text: string, buttons: readonly HTMLElement[]): void {
  byId("verdict-title").textContent = title;
  byId("verdict-text").textContent = text;
  byId("verdict-actions").replaceChildren(...buttons);
}
