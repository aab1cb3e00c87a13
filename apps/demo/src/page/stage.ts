import type { Decomposed, Refused, Remark, Scene, Step } from "../protocol";
import { button, byId, html, setAvailable } from "./dom";
import type { Engine } from "./engine";
import { Figure } from "./figure";
import { PairList } from "./pair-list";

const PAIRS_IN_PLACE_OF_A_DRAWING = 60;
const TOO_LARGE = "This input is too large to draw.";

/** What is being stepped through. */
interface Walk {
  readonly engine: Engine;
  readonly outcome: Decomposed;
  readonly blurb: string;
  /** Whether the worker is explaining a step. Those that a dragged slider passes meanwhile are skipped. */
  isWaiting: boolean;
}

/** The drawing, the words below it, and the controls that step from the input through each term to nothing. */
export class Stage {
  private readonly figure: Figure = new Figure();
  private readonly pairs: PairList = new PairList(byId("step-pairs"));
  private readonly slider: HTMLInputElement = byId("stop");
  private readonly story: HTMLElement = byId("story");
  private walk?: Walk;

  /** `onMove` is given the index of the term on show, which is out of range at either end. */
  constructor(private readonly onMove: (term: number) => void) {
    byId("back").addEventListener("click", () => this.goTo(this.slider.valueAsNumber - 1));
    byId("next").addEventListener("click", () => this.goTo(this.slider.valueAsNumber + 1));
    this.slider.addEventListener("input", () => this.goTo(this.slider.valueAsNumber));
  }

  open(engine: Engine, outcome: Decomposed, blurb: string): Promise<void> {
    this.walk = { engine, outcome, blurb, isWaiting: false };
    this.slider.max = String(outcome.termCount + (outcome.scene ? 1 : 0));
    byId("stepper").hidden = false;
    return this.goTo(0);
  }

  showRefusal({ scene, picture }: Refused, blurb: string): void {
    this.walk = undefined;
    byId("stepper").hidden = true;
    byId("step-pairs").hidden = true;
    byId("stage-title").textContent = "The input";
    this.figure.show(scene, picture);
    this.story.replaceChildren(html("p", {}, scene ? blurb : `${TOO_LARGE} The JSON holds all the evidence.`));
  }

  async showTerm(term: number, shouldScroll: boolean): Promise<void> {
    await this.goTo(term + 1);
    if (shouldScroll) byId(this.walk?.outcome.scene ? "figure" : "stepper").scrollIntoView({ block: "nearest" });
  }

  private async goTo(stop: number): Promise<void> {
    const { walk } = this;
    if (!walk || stop < 0 || stop > Number(this.slider.max)) return;
    this.slider.valueAsNumber = stop;
    this.onMove(stop - 1);
    if (walk.isWaiting) return;

    const { engine, outcome } = walk;
    const isTerm = stop > 0 && stop <= outcome.termCount;
    const pageSize = outcome.scene ? undefined : PAIRS_IN_PLACE_OF_A_DRAWING;
    walk.isWaiting = true;
    const [step] = await Promise.all([engine.answer.step(stop), isTerm && this.pairs.show(engine, stop - 1, pageSize)]);
    walk.isWaiting = false;
    this.render(walk, stop, isTerm, step);
    if (stop !== this.slider.valueAsNumber) await this.goTo(this.slider.valueAsNumber);
  }

  private render({ outcome: { scene, termCount }, blurb }: Walk, stop: number, isTerm: boolean, step: Step): void {
    const title = isTerm ? `Step ${stop} of ${termCount}` : stop === 0 ? "The input" : "The end";
    byId("stage-title").textContent = title;
    this.slider.ariaValueText = title;
    setAvailable(byId("back"), stop > 0);
    setAvailable(byId("next"), stop < Number(this.slider.max));
    byId("step-pairs").hidden = !isTerm;
    this.figure.show(scene, step.picture);
    const hint = scene ? "Press Next, or choose a term." : `${TOO_LARGE} Choose a term to list its pairs.`;
    const opening = stop === 0 ? [html("p", {}, blurb), html("p", { class: "muted" }, hint)] : [];
    this.story.replaceChildren(...opening, ...step.remarks.map((remark) => this.paragraph(remark, step, scene)));
  }

  private paragraph({ lead, text, wreck }: Remark, step: Step, scene?: Scene): HTMLElement {
    const words = html("p", {}, html("strong", {}, lead), ` ${text}`);
    if (!wreck) return words;
    const toggle = button(
      "Show what that would leave",
      () => {
        const isOn = toggle.ariaPressed !== "true";
        for (const other of this.story.querySelectorAll("button")) other.ariaPressed = String(isOn && other === toggle);
        this.figure.show(scene, isOn ? wreck : step.picture);
        byId("figure").scrollIntoView({ block: "nearest" });
      },
      { "aria-pressed": "false" },
    );
    return html("div", { class: "obstacle" }, words, toggle);
  }
}
