import { proxy } from "comlink";
import { type Job, STRATEGIES, type Strategy } from "../protocol";
import { bar, button, byId, html } from "./dom";
import { Engine } from "./engine";

const PURPOSES: Readonly<Record<Strategy, string>> = {
  widest: "the largest step that the odd sets allow",
  sparse: "a slower search for few terms",
  bottleneck: "the heaviest lightest edge",
  any: "any matching that the tight cuts allow",
};

/** The term counts of all strategies. They run in a worker of their own, so stopping them keeps the result. */
export class Comparison {
  private readonly trigger: HTMLElement = byId("compare");
  private readonly cells: Map<Strategy, Record<"choice" | "bar" | "count", HTMLElement>> = new Map();
  /** `undefined` stands for a strategy that could not meet the tolerance. */
  private readonly counts: Map<Strategy, number | undefined> = new Map();
  private job?: Job;
  private engine?: Engine;

  constructor(onChoose: (strategy: Strategy) => void) {
    for (const strategy of STRATEGIES) {
      const choice = button(strategy, () => onChoose(strategy), { class: "choice" });
      const cells = { choice, bar: html("div"), count: html("td", { class: "amount" }) };
      const middle = html("td", { class: "wide" }, cells.bar, html("span", { class: "preview" }, PURPOSES[strategy]));
      byId("strategy-rows").append(html("tr", {}, html("th", { scope: "row" }, choice), middle, cells.count));
      this.cells.set(strategy, cells);
    }
    this.trigger.addEventListener("click", () => (this.engine ? this.stop() : this.run()));
  }

  /** Starts from the count of a finished job. The others are kept if only the strategy has changed. */
  open(job: Job, termCount: number): void {
    if (!this.job || !isSameProblem(this.job, job)) this.counts.clear();
    this.job = job;
    this.counts.set(job.settings.strategy, termCount);
    this.render();
  }

  async run(): Promise<void> {
    const { job } = this;
    // The slow search comes last, so that the others need not wait for it.
    const missing = STRATEGIES.filter((strategy) => !this.counts.has(strategy)).sort(
      (left, right) => Number(left === "sparse") - Number(right === "sparse"),
    );
    if (!job || missing.length === 0) return;
    const engine = new Engine();
    this.engine = engine;
    for (const strategy of missing) {
      const onProgress = (fraction: number): void => {
        if (this.engine === engine && !this.counts.has(strategy)) this.render(strategy, fraction);
      };
      onProgress(0);
      const variant = { ...job, settings: { ...job.settings, strategy } };
      this.counts.set(strategy, await engine.session.countTerms(variant, proxy(onProgress)));
    }
    this.stop();
  }

  stop(): void {
    this.engine?.stop();
    this.engine = undefined;
    this.render();
  }

  private render(running?: Strategy, fraction: number = 0): void {
    const most = Math.max(1, ...Array.from(this.counts.values(), (count) => count ?? 0));
    for (const [strategy, cells] of this.cells) {
      const count = this.counts.get(strategy);
      const progress = html("progress", { value: fraction, "aria-label": `Progress of ${strategy}` });
      cells.choice.ariaPressed = String(strategy === this.job?.settings.strategy);
      cells.bar.replaceChildren(strategy === running ? progress : bar((count ?? 0) / most));
      cells.count.textContent = count?.toLocaleString("en") ?? (this.counts.has(strategy) ? "refused" : "–");
    }
    const isComplete = this.counts.size === STRATEGIES.length;
    if (isComplete && document.activeElement === this.trigger) byId("comparison-title").focus();
    this.trigger.hidden = isComplete;
    this.trigger.textContent = this.engine ? "Stop comparing" : "Compare all";
    const tally = Array.from(this.counts, ([strategy, count]) => `${strategy} ${count ?? "refused"}`);
    byId("comparison-status").textContent = isComplete ? `Terms by strategy: ${tally.join(", ")}.` : "";
  }
}

function isSameProblem(one: Job, other: Job): boolean {
  const rest = ({ settings }: Job): string => JSON.stringify({ ...settings, strategy: undefined });
  return one.source === other.source && rest(one) === rest(other);
}
