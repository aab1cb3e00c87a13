import { byId } from "./dom";
import type { Engine } from "./engine";
import { PairList } from "./pair-list";

/** Draws a term with its coefficient for its chance, and lists its pairs. */
export class Lottery {
  private readonly pairs: PairList = new PairList(byId("drawn-pairs"));
  private engine?: Engine;
  private draws: number = 0;

  constructor(private readonly onDraw: (term: number) => void) {
    byId("draw").addEventListener("click", () => this.draw());
  }

  open(engine: Engine, termCount: number): void {
    this.engine = engine;
    this.draws = 0;
    byId("lottery").hidden = termCount === 0;
    byId("drawn").textContent = "Draw a term by its coefficient. A pair's chance is its weight divided by the total.";
    byId("drawn-pairs").hidden = true;
  }

  private async draw(): Promise<void> {
    const { engine } = this;
    if (!engine) return;
    const term = await engine.answer.draw();
    const [{ items }] = await Promise.all([engine.answer.terms(term, term + 1), this.pairs.show(engine, term)]);
    byId("drawn").textContent = `Draw ${++this.draws}: term ${term + 1}, which had a chance of ${items[0].share}.`;
    byId("drawn-pairs").hidden = false;
    this.onDraw(term);
  }
}
